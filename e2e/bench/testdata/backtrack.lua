local column, rising, falling, solutions = {}, {}, {}, 0
local function mark(row, c, taken)
  column[c], rising[row + c], falling[row - c + 13] = taken, taken, taken
end
local function place(row)
  if row == 12 then
    solutions = solutions + 1
    return
  end
  for c = 1, 12 do
    if column[c] == 0 and rising[row + c] == 0 and falling[row - c + 13] == 0 then
      mark(row, c, 1)
      place(row + 1)
      mark(row, c, 0)
    end
  end
end
for i = 1, 24 do column[i], rising[i], falling[i] = 0, 0, 0 end
for _ = 1, 3 do place(0) end
print("solutions = " .. solutions)

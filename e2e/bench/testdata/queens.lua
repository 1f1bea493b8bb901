local n, open, solutions = 12, {{}}, 0
while #open > 0 do
  local board = open[#open]
  open[#open] = nil
  local size = #board
  if size == n then
    solutions = solutions + 1
  else
    for column = 0, n - 1 do
      local safe, distance = true, size
      for i = 1, size do
        local other = board[i]
        safe = safe and not (other == column or other + distance == column or other - distance == column)
        distance = distance - 1
      end
      if safe then
        local longer = {}
        for i = 1, size do longer[i] = board[i] end
        longer[size + 1] = column
        open[#open + 1] = longer
      end
    end
  end
end
print(solutions)

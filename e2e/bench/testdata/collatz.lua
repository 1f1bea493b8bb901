local total = 0
for round = 1, 10 do
  for i = 1, 99999 do
    local x = i
    while 1 < x do
      if x % 2 == 0 then x = x // 2 else x = 3 * x + 1 end
      total = total + round
    end
  end
end
print((total + 0x80000000) % 0x100000000 - 0x80000000)

local coprime = 0
for a = 1, 2500 do
  for b = 1, 2500 do
    local x, y = a, b
    while y ~= 0 do x, y = y, x % y end
    if x == 1 then coprime = coprime + 1 end
  end
end
print(coprime)

local counts = {}
for i = 0, 2999 do counts[i] = 0 end
for a = 1, 10 do
  for b = 0, 999 do
    for c = 0, 999 do
      local sum = a * 7 + b + c
      counts[sum] = counts[sum] + 1
    end
  end
end
local digest = 0
for i = 0, 2999 do digest = (digest * 31 + counts[i]) % 4294967296 end
print(digest < 2147483648 and digest or digest - 4294967296)

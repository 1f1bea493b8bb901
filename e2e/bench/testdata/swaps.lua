local d = {}
for i = 0, 999 do d[i] = i * i end
for _ = 1, 10 do
  for b = 0, 999 do
    for c = 0, 999 do d[b], d[c] = d[c], d[b] end
  end
end
local digest = 0
for i = 0, 999 do digest = (digest * 31 + d[i]) % 4294967296 end
print(digest < 2147483648 and digest or digest - 4294967296)

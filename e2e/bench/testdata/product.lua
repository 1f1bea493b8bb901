-- This needs Lua 5.4, whose integers have 64 bits and wrap.
local n = 500
local a, b, c = {}, {}, {}
for i = 1, n * n do a[i], b[i], c[i] = i - 1, 8 - i, 0 end
for i = 0, n - 1 do
  for k = 0, n - 1 do
    for j = 1, n do
      c[i * n + j] = c[i * n + j] + a[i * n + k + 1] * b[k * n + j]
    end
  end
end
local digest = 0
for i = 1, n * n do digest = digest * 31 + c[i] end
print("digest = " .. digest)

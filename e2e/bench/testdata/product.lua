-- Only the digest needs 64 bits, which LuaJIT has to box.
local int64 = jit and require("ffi").typeof("int64_t") or math.tointeger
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
local digest = int64(0)
for i = 1, n * n do digest = digest * 31 + c[i] end
print("digest = " .. tostring(digest):match("-?%d+"))

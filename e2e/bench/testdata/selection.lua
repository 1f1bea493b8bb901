-- LuaJIT boxes its 64-bit integers, so the sort works on the nearest plain numbers.
local int64 = jit and require("ffi").typeof("int64_t") or math.tointeger
local multiplier = int64(1481765933) * 4294967296 + 1284865837
local n, a, exact = 20000, {}, {}
local seed = int64(9)
for i = 1, n do
  seed = seed * multiplier + 1
  a[i] = tonumber(seed)
  exact[a[i]] = seed
end
for i = 1, n do
  local least = i
  for j = i + 1, n do
    if a[j] < a[least] then least = j end
  end
  a[i], a[least] = a[least], a[i]
end
local digest = int64(0)
for i = 1, n do digest = digest * 31 + exact[a[i]] end
print("digest = " .. tostring(digest):match("-?%d+"))

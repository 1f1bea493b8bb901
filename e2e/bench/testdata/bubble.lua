-- LuaJIT boxes its 64-bit integers, so the sort works on the nearest plain numbers.
local int64 = jit and require("ffi").typeof("int64_t") or math.tointeger
local multiplier = int64(1481765933) * 4294967296 + 1284865837
local n, a, exact = 12000, {}, {}
local function swap(k) a[k], a[k + 1] = a[k + 1], a[k] end
local function pass(last)
  for j = 1, last - 1 do
    if a[j] > a[j + 1] then swap(j) end
  end
  return last
end
local seed = int64(5)
for i = 1, n do
  seed = seed * multiplier + 1
  a[i] = tonumber(seed)
  exact[a[i]] = seed
end
local j
for i = n, 2, -1 do j = pass(i) end
local digest = int64(0)
for i = 1, n do digest = digest * 31 + exact[a[i]] end
print(("n = %d\ni = %d\nj = %d\ndigest = %s"):format(n, n + 1, j, tostring(digest):match("-?%d+")))

-- This needs Lua 5.4, whose integers have 64 bits and wrap.
local a = {}
local function sort(low, top)
  if top <= low then return end
  local pivot, i = a[top], low
  for j = low, top - 1 do
    if a[j] <= pivot then
      a[i], a[j] = a[j], a[i]
      i = i + 1
    end
  end
  a[top], a[i] = a[i], pivot
  sort(low, i - 1)
  sort(i + 1, top)
end
local seed = 1
for k = 1, 3000000 do
  seed = seed * 6364136223846793005 + 1442695040888963407
  a[k] = seed
end
sort(1, #a)
local digest = 0
for k = 1, #a do digest = digest * 31 + a[k] end
print("digest = " .. digest)

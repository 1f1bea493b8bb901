local function grow(s)
  return function(step, start)
    return s(function(sum, x) return step(sum, x + 1) end, s(step, start))
  end
end
local stream = function(step, start) return step(start, 1) end
for _ = 1, 24 do stream = grow(stream) end
local sum = stream(function(sum, x) return (sum + sum + sum + x) % 4294967296 end, 0)
print(sum < 2147483648 and sum or sum - 4294967296)

local function twice(h) return function(x) return h(h(x)) end end
local f = function(y) return y + 3 end
for _ = 1, 27 do f = twice(f) end
print(f(0))

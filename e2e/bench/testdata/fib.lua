-- fib.repeat, as a Lua programmer would write it.
local function fib(n)
  if n <= 1 then return n end
  return fib(n - 1) + fib(n - 2)
end
print("result = " .. fib(38))

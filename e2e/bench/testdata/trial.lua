local count = 0
for n = 2, 1499999 do
  local d = 2
  while d * d <= n and n % d ~= 0 do d = d + 1 end
  if n < d * d then count = count + 1 end
end
print(count)

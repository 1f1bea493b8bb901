// Church numerals: 5 to the power 11, by multiplying.
interface F { int m(int x); }
interface N { F m(F f); }
interface Times { N m(N a, N b); }
interface Run { int m(Times t, N five); }
class P {
  public static void main(String[] args) {
    Run r = (t, n) -> t.m(n, t.m(n, t.m(n, t.m(n, t.m(n, t.m(n, t.m(n, t.m(n, t.m(n, t.m(n, n)))))))))).m(x -> x + 1).m(0);
    System.out.println(r.m((a, b) -> f -> x -> a.m(b.m(f)).m(x), f -> x -> f.m(f.m(f.m(f.m(f.m(x)))))));
  }
}

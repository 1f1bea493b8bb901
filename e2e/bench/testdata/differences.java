// A function summed with its own shift, 25 times over: a row of Pascal's triangle, the slow way.
interface F { int at(int x); }
interface Smooth { F of(F f); }
interface Five { F of(Smooth s, F f); }
interface Run { int m(Five five, Smooth s); }
class P {
  public static void main(String[] args) {
    Run r = (five, s) -> five.of(s, five.of(s, five.of(s, five.of(s, five.of(s, x -> x + x + 1))))).at(0);
    System.out.println(r.m((s, f) -> s.of(s.of(s.of(s.of(s.of(f))))), f -> x -> f.at(x) + f.at(x + 1) + 1));
  }
}

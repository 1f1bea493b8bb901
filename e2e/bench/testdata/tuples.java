// Fibonacci numbers by a pair that is a lambda, stepped 3 to the power 15 times.
interface Pick { int of(int a, int b); }
interface Pair { int get(Pick pick); }
interface Make { Pair of(int a, int b); }
interface Step { Pair next(Pair p); }
interface Thrice { Step of(Step s); }
interface Run { int m(Make make, Thrice t); }
class P {
  public static void main(String[] args) {
    Run r = (make, t) -> t.of(t.of(t.of(t.of(t.of(t.of(t.of(t.of(t.of(t.of(t.of(t.of(t.of(t.of(t.of(p -> make.of(p.get((a, b) -> b), p.get((a, b) -> a + b))))))))))))))))).next(make.of(0, 1)).get((a, b) -> a);
    System.out.println(r.m((a, b) -> pick -> pick.of(a, b), s -> p -> s.next(s.next(s.next(p)))));
  }
}

// An operation of two numbers, nested in itself 16 times over.
interface Op { int apply(int a, int b); }
interface Nest { Op of(Op op); }
interface Four { Op of(Nest n, Op op); }
interface Run { int m(Four four, Nest n); }
class P {
  public static void main(String[] args) {
    Run r = (four, n) -> four.of(n, four.of(n, four.of(n, four.of(n, (a, b) -> a + b + 1)))).apply(1, 2);
    System.out.println(r.m((n, op) -> n.of(n.of(n.of(n.of(op)))), op -> (a, b) -> op.apply(op.apply(a, b), op.apply(b, a + 1))));
  }
}

// A list as its own fold: appended to itself 25 times, and summed.
interface Op { int m(int x, int rest); }
interface List { int fold(Op op, int end); }
interface Grow { List m(List l); }
interface Five { Grow m(Grow g); }
interface Run { int m(Five f, Grow g); }
class P {
  public static void main(String[] args) {
    Run r = (f, g) -> f.m(f.m(g)).m((op, end) -> op.m(1, op.m(2, end))).fold((x, rest) -> x + rest + rest + rest, 0);
    System.out.println(r.m(g -> l -> g.m(g.m(g.m(g.m(g.m(l))))), l -> (op, end) -> l.fold(op, l.fold(op, end))));
  }
}

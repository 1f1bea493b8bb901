// A full binary tree as its own fold, grown 25 levels, and weighed.
interface Node { int m(int left, int right); }
interface Tree { int fold(Node node, int leaf); }
interface Grow { Tree m(Tree t); }
interface Five { Grow m(Grow g); }
interface Run { int m(Five five, Grow grow); }
class P {
  public static void main(String[] args) {
    Run r = (five, grow) -> five.m(five.m(grow)).m((node, leaf) -> leaf).fold((left, right) -> left + right + right + 1, 7);
    System.out.println(r.m(g -> t -> g.m(g.m(g.m(g.m(g.m(t))))), t -> (node, leaf) -> node.m(t.fold(node, leaf), t.fold(node, leaf + 1))));
  }
}

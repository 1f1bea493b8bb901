// A list made of nothing but lambdas: it is its own fold.
interface Step { int combine(int head, int rest); }
interface List { int fold(Step step, int empty); }
interface Cons { List of(int head, List tail); }

class Fold {
  public static void main(String[] args) {
    Cons cons = (head, tail) -> (step, empty) -> step.combine(head, tail.fold(step, empty));
    // The bits 1, 0, 1, lowest first, are the number 5.
    System.out.println(cons.of(1, cons.of(0, cons.of(1, (step, empty) -> empty)))
        .fold((bit, rest) -> bit + rest + rest, 0));
  }
}

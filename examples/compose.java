// Composes two functions: (x + 1) after (x + x).
interface Function { int apply(int x); }
interface Composer { Function of(Function outer, Function inner); }

class Compose {
  public static void main(String[] args) {
    Composer compose = (outer, inner) -> x -> outer.apply(inner.apply(x));
    System.out.println(compose.of(x -> x + 1, x -> x + x).apply(20));
  }
}

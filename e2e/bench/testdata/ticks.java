// A counter that is a lambda, ticked 2 to the power 24 times: each tick makes a new one.
interface Counter { int read(); }
interface Box { Counter of(int n); }
interface Tick { Counter after(Counter c); }
interface Twice { Tick of(Tick f); }
interface Six { Tick of(Twice t, Tick f); }
interface Run { int m(Six six, Twice t, Box box); }
class P {
  public static void main(String[] args) {
    Run r = (six, t, box) -> six.of(t, six.of(t, six.of(t, six.of(t, c -> box.of(c.read() + 3))))).after(box.of(1)).read();
    System.out.println(r.m((t, f) -> t.of(t.of(t.of(t.of(t.of(t.of(f)))))), f -> c -> f.after(f.after(c)), n -> () -> n));
  }
}

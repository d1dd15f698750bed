/** Lesson 4. The hidden variable encoding of one table on x, y and z, given by its three columns. The hidden variable is h. */
public final class Hidden {
    /*@ public normal_behavior
      @   ensures \result <==> (\exists int r; 0 <= r && r < xs.length; xs[r] == x && ys[r] == y && zs[r] == z);
      @ public model static pure helper boolean original(int[] xs, int[] ys, int[] zs, int x, int y, int z);
      @
      @ public normal_behavior
      @   ensures \result <==> 0 <= h < xs.length && xs[h] == x && ys[h] == y && zs[h] == z;
      @ public model static pure helper boolean encoded(int[] xs, int[] ys, int[] zs, int x, int y, int z, int h);
      @*/

    /** Completeness: a solution of the table extends to one of the encoding. The result is the value for h. */
    /*@ public normal_behavior
      @   requires xs.length == ys.length && ys.length == zs.length && original(xs, ys, zs, x, y, z);
      @   ensures encoded(xs, ys, zs, x, y, z, \result);
      @ pure
      @*/
    public static int complete(int[] xs, int[] ys, int[] zs, int x, int y, int z) {
        int h = 0;
        //@ maintaining 0 <= h < xs.length && (\forall int r; 0 <= r && r < h; xs[r] != x || ys[r] != y || zs[r] != z);
        //@ loop_writes h;
        //@ decreases xs.length - h;
        while (xs[h] != x || ys[h] != y || zs[h] != z) {
            h++;
        }
        return h;
    }

    /** Soundness: a solution of the encoding, without h, solves the table. The prover needs no help, so the body is empty. */
    /*@ public normal_behavior
      @   requires xs.length == ys.length && ys.length == zs.length && encoded(xs, ys, zs, x, y, z, h);
      @   ensures original(xs, ys, zs, x, y, z);
      @ pure
      @*/
    public static void sound(int[] xs, int[] ys, int[] zs, int x, int y, int z, int h) {
    }
}

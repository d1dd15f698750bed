package vouch.engine.table;

import vouch.engine.BitsOwner;
//@ model import vouch.engine.Bits;

/** The key to the set of another set's words that are not zero. */
final class WordOfMember implements BitsOwner {
    //@ normal_behavior ensures member == (other.member < 0 ? -1 : Bits.wordOf(other.member)); pure
    WordOfMember(BitsOwner other) {
        //@ set member = other.member < 0 ? -1 : Bits.wordOf(other.member);
    }
}

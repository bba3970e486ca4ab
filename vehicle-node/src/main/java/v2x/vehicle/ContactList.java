package v2x.vehicle;

import java.util.AbstractList;
import java.util.List;
import java.util.RandomAccess;
import v2x.core.driving.Contact;

/** A fixed list of neighbours. Laws walk it in each tick, which is quicker if it has one class whatever its length. */
final class ContactList extends AbstractList<Contact> implements RandomAccess {
    static final ContactList EMPTY = new ContactList(new NeighbourEntry[0]);

    private final NeighbourEntry[] entries;

    private ContactList(NeighbourEntry[] entries) {
        this.entries = entries;
    }

    static ContactList of(List<NeighbourEntry> entries) {
        return entries.isEmpty() ? EMPTY : new ContactList(entries.toArray(EMPTY.entries));
    }

    @Override
    public NeighbourEntry get(int index) {
        return entries[index];
    }

    @Override
    public int size() {
        return entries.length;
    }
}

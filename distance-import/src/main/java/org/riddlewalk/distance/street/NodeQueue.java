package org.riddlewalk.distance.street;

import java.util.Arrays;

/**
 * Nodes by cost, in buckets about five metres wide, which is much faster than a heap. Within a bucket there is no
 * order, so the search must queue a node again whenever it finds a better way there.
 */
final class NodeQueue {
    private static final int BUCKET_BITS = 9;
    private static final int NO_ENTRY = 0;

    private int[] firstEntry = new int[1024];
    private int[] nextEntry = new int[1024];
    private int[] entryNode = new int[1024];
    private int entries;
    private int size;
    /** No bucket outside this range has an entry. */
    private int lowBucket = Integer.MAX_VALUE;

    private int highBucket;

    boolean isEmpty() {
        return size == 0;
    }

    void clear() {
        if (!isEmpty()) {
            Arrays.fill(firstEntry, lowBucket, highBucket + 1, NO_ENTRY);
        }
        Arrays.fill(entryNode, 0, entries + 1, 0);
        entries = 0;
        size = 0;
        lowBucket = Integer.MAX_VALUE;
        highBucket = 0;
    }

    /** No queued node costs less. The queue must not be empty. */
    long leastCost() {
        return (long) firstBucket() << BUCKET_BITS;
    }

    void add(int node, long cost) {
        int bucket = (int) (cost >> BUCKET_BITS);
        if (bucket >= firstEntry.length) {
            firstEntry = Arrays.copyOf(firstEntry, 2 * bucket);
        }
        if (++entries == entryNode.length) {
            entryNode = Arrays.copyOf(entryNode, 2 * entries);
            nextEntry = Arrays.copyOf(nextEntry, 2 * entries);
        }
        entryNode[entries] = node;
        nextEntry[entries] = firstEntry[bucket];
        firstEntry[bucket] = entries;
        lowBucket = Math.min(lowBucket, bucket);
        highBucket = Math.max(highBucket, bucket);
        size++;
    }

    int poll() {
        int bucket = firstBucket();
        int entry = firstEntry[bucket];
        firstEntry[bucket] = nextEntry[entry];
        size--;
        return entryNode[entry];
    }

    private int firstBucket() {
        while (firstEntry[lowBucket] == NO_ENTRY) {
            lowBucket++;
        }
        return lowBucket;
    }
}

package org.riddlewalk.distance.street;

import java.util.Arrays;

/** A binary min-heap of nodes by cost. An entry is one long, so nothing is boxed and a node may be in it twice. */
final class NodeHeap {
    private long[] entries = new long[256];
    private int size;

    boolean isEmpty() {
        return size == 0;
    }

    void clear() {
        size = 0;
    }

    long leastCost() {
        return entries[1] >>> 32;
    }

    void add(int node, long cost) {
        if (++size == entries.length) {
            entries = Arrays.copyOf(entries, 2 * size);
        }
        siftUp(size, cost << 32 | node);
    }

    /** Moves the hole all the way down first, by arithmetic: which child is less is a branch no processor predicts. */
    int poll() {
        long[] heap = entries;
        int node = (int) heap[1];
        long last = heap[size--];
        int hole = 1;
        for (int child = 2; child <= size; child = 2 * hole) {
            child += (int) ((heap[child + 1] - heap[child]) >>> 63);
            heap[hole] = heap[child];
            hole = child;
        }
        siftUp(hole, last);
        return node;
    }

    private void siftUp(int start, long entry) {
        long[] heap = entries;
        int hole = start;
        while (hole > 1 && heap[hole >> 1] > entry) {
            heap[hole] = heap[hole >> 1];
            hole >>= 1;
        }
        heap[hole] = entry;
    }
}

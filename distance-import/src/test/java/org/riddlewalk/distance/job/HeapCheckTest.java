package org.riddlewalk.distance.job;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.riddlewalk.domain.input.TooLargeException;
import org.riddlewalk.domain.internal.Heap;

class HeapCheckTest {
    @Test
    void aJobThatCannotFitIsRefusedWithAHeapThatAlsoHoldsTheNextEdit() {
        int places = (int) Math.sqrt((double) Runtime.getRuntime().maxMemory() / Character.BYTES / 3);

        Throwable refusal = catchThrowable(() -> Measurement.requireHeap(places, 3, 0, Optional.empty()));

        assertThat(refusal)
                .isInstanceOf(TooLargeException.class)
                .hasMessageContaining(places + " places with 3 profiles");
        long advisedBytes = Long.parseLong(refusal.getMessage().replaceAll(".*-Xmx(\\d+)m\\.", "$1")) << 20;
        assertThat(advisedBytes).isBetween(6 * Heap.matrixBytes(places), 12 * Heap.matrixBytes(places));
    }

    @Test
    void aSmallJobPasses() {
        assertThat(catchThrowable(() -> Measurement.requireHeap(1000, 3, 1, Optional.empty())))
                .isNull();
    }
}

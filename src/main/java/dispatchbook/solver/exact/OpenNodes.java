package dispatchbook.solver.exact;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.PriorityQueue;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * The nodes that wait to be divided, in bounded memory. The least bound goes first. Once the queue is full, new nodes
 * are searched depth first; and if even that overflows, a node is let go and its bound is kept.
 */
public final class OpenNodes<N> {
    private static final long MEMORY_BYTES = 24L << 20;

    private final ToDoubleFunction<N> boundOf;
    private final PriorityQueue<N> queue;
    private final Deque<N> stack = new ArrayDeque<>();
    private final long capacity;
    private double floor = Double.POSITIVE_INFINITY;

    public OpenNodes(ToDoubleFunction<N> boundOf, long bytesPerNode) {
        this.boundOf = boundOf;
        this.queue = new PriorityQueue<>((a, b) -> Double.compare(boundOf.applyAsDouble(a), boundOf.applyAsDouble(b)));
        this.capacity = Math.max(16, MEMORY_BYTES / bytesPerNode);
    }

    /** Adds a node; with {@code dive}, it is the next one taken. */
    public void add(N node, boolean dive) {
        if (!dive && queue.size() < capacity) {
            queue.add(node);
        } else if (stack.size() < capacity) {
            stack.push(node);
        } else {
            close(boundOf.applyAsDouble(node));
        }
    }

    public @Nullable N take(boolean dive) {
        while (!dive && !stack.isEmpty() && queue.size() < capacity / 2) {
            queue.add(stack.pop());
        }
        return stack.isEmpty() ? queue.poll() : stack.pop();
    }

    void clear() {
        queue.clear();
        stack.clear();
    }

    /** Notes the bound of a node that is not searched further. */
    public void close(double bound) {
        floor = Math.min(floor, bound);
    }

    /** The least bound of all nodes, open or closed. */
    public double bound() {
        double least = queue.isEmpty() ? floor : Math.min(floor, boundOf.applyAsDouble(queue.element()));
        for (N node : stack) {
            least = Math.min(least, boundOf.applyAsDouble(node));
        }
        return least;
    }
}

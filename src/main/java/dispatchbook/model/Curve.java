package dispatchbook.model;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** A unit's cost (or heat input) per hour, in one of the three forms that planners hold it. */
public sealed interface Curve {

    /** The curve in its one common form, in rising order of output. */
    List<Segment> asSegments(double min, double max);

    /** One formula from the minimum to the maximum. */
    record Formula(CostTerms terms) implements Curve {
        @Override
        public List<Segment> asSegments(double min, double max) {
            return List.of(new Segment(min, max, null, terms, null));
        }
    }

    /** A formula for each fuel. */
    record Fuels(List<Segment> segments) implements Curve {
        public Fuels {
            segments = List.copyOf(segments);
        }

        @Override
        public List<Segment> asSegments(double min, double max) {
            return segments.stream()
                    .sorted(Comparator.comparingDouble(Segment::from).thenComparingDouble(Segment::to))
                    .toList();
        }
    }

    /** The total per hour at an output. */
    record Point(double output, double cost) {}

    /** Points joined by straight lines. */
    record Points(List<Point> points) implements Curve {
        public Points {
            points = List.copyOf(points);
        }

        @Override
        public List<Segment> asSegments(double min, double max) {
            if (points.size() == 1) {
                return List.of(line(points.get(0), points.get(0).output(), 0));
            }
            List<Segment> lines = new ArrayList<>();
            for (int k = 1; k < points.size(); k++) {
                Point left = points.get(k - 1);
                Point right = points.get(k);
                lines.add(line(left, right.output(), (right.cost() - left.cost()) / (right.output() - left.output())));
            }
            return lines;
        }

        private static Segment line(Point start, double end, double slope) {
            CostTerms terms = CostTerms.polynomial(start.cost() - slope * start.output(), slope, 0);
            return new Segment(start.output(), end, null, terms, null);
        }
    }
}

package org.weakmediator.evidence;

import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/** Draws the lying experiment as SVG, with ε on a logarithmic axis. */
final class LyingChart {
    private static final int PANEL_WIDTH = 400;
    private static final int LEFT = 60;
    private static final int TOP = 70;
    private static final int PLOT_WIDTH = 320;
    private static final int PLOT_HEIGHT = 260;
    private static final String OPEN = "#b3261e";
    private static final String BOUND = "#666666";
    private static final String MEASURED = "#0b5cad";

    record Point(double epsilon, Liar.Gain gain, double bound) {}

    record Panel(String mechanism, String open, double openGain, List<Point> points) {}

    private final StringBuilder svg = new StringBuilder();

    private LyingChart() {}

    static String svg(List<Panel> panels) {
        LyingChart chart = new LyingChart();
        chart.add(
                "<svg xmlns='http://www.w3.org/2000/svg' viewBox='0 0 %d 380' font-family='sans-serif' font-size='13'>",
                panels.size() * PANEL_WIDTH);
        chart.add("<rect width='100%%' height='100%%' fill='white'/>");
        chart.add(
                "<text x='20' y='26' font-size='16'>A pivotal player's best gain from lying, opting out or disobeying, as a share of the stakes</text>");
        for (int i = 0; i < panels.size(); i++) {
            chart.add("<g transform='translate(%d %d)'>", LEFT + i * PANEL_WIDTH, TOP);
            chart.axes(panels.get(i));
            chart.series(panels.get(i));
            chart.add("</g>");
        }
        chart.add("</svg>");
        return chart.svg.toString();
    }

    private void axes(Panel panel) {
        add("<text y='-14' font-weight='bold'>%s</text>", panel.mechanism);
        for (double gain = 0; gain <= 1; gain += 0.25) {
            add(
                    "<path d='M0 %.1fH%d' stroke='#e4e4e4'/><text x='-8' y='%.1f' text-anchor='end'>%.2f</text>",
                    y(gain), PLOT_WIDTH, y(gain) + 4, gain);
        }
        panel.points.forEach(point -> add(
                "<text x='%.1f' y='%d' text-anchor='middle'>%s</text>",
                x(point),
                PLOT_HEIGHT + 20,
                BigDecimal.valueOf(point.epsilon).stripTrailingZeros().toPlainString()));
        add("<text x='%d' y='%d' text-anchor='middle'>ε</text>", PLOT_WIDTH / 2, PLOT_HEIGHT + 40);
    }

    private void series(Panel panel) {
        add("<path d='M0 %.1fH%d' stroke='%s' stroke-width='2'/>", y(panel.openGain), PLOT_WIDTH, OPEN);
        add(
                "<polyline points='%s' fill='none' stroke='%s' stroke-width='2' stroke-dasharray='6 4'/>",
                panel.points.stream()
                        .map(point -> String.format(Locale.ROOT, "%.1f,%.1f", x(point), y(point.bound)))
                        .collect(Collectors.joining(" ")),
                BOUND);
        for (Point point : panel.points) {
            add(
                    "<path d='M%1$.1f %2$.1fV%3$.1fm-7 0h14M%1$.1f %2$.1fm-7 0h14' stroke='%4$s'/>",
                    x(point), y(point.gain.low()), y(point.gain.high()), MEASURED);
            add("<circle cx='%.1f' cy='%.1f' r='2.5' fill='%s'/>", x(point), y(point.gain.mean()), MEASURED);
            add(
                    "<text x='%.1f' y='%.1f' text-anchor='middle' fill='%s'>%.3f</text>",
                    x(point), y(point.gain.high()) - 7, MEASURED, point.gain.mean());
        }
        add("<text x='6' y='16' fill='%s'>- - incentiveBound</text>", BOUND);
        add("<text x='6' y='34' fill='%s'>— against %s (not private)</text>", OPEN, panel.open);
        add("<text x='6' y='52' fill='%s'>● measured, 95%% interval</text>", MEASURED);
    }

    private static double x(Point point) {
        return PLOT_WIDTH * (0.5 + 0.22 * Math.log(point.epsilon) / Math.log(2));
    }

    private static double y(double gain) {
        return PLOT_HEIGHT * (1 - gain);
    }

    private void add(String format, Object... arguments) {
        svg.append(String.format(Locale.ROOT, format, arguments)).append('\n');
    }
}

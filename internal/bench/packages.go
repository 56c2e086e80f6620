package main

import (
	"context"
	"fmt"
	"os/exec"
	"regexp"
	"strconv"
)

// metric is a figure that a Go benchmark reports, by its unit, with the most that it may be.
type metric struct {
	unit, what string
	limit      float64
}

func (b *bench) fuzzy(ctx context.Context) error {
	return b.goBenchmark(ctx, "./internal/report", "BenchmarkFuzzyRates", metric{"forty/four", "forty fuzzy rates / four", 15})
}

func (b *bench) logs(ctx context.Context) error {
	return b.goBenchmark(ctx, "./internal/stoplog/...", "BenchmarkMillionRows",
		metric{"x-100k-rows", "a million rows / 100,000", 12}, metric{"peak-MiB", "a million rows, peak MiB", 500})
}

// goBenchmark runs a benchmark that measures both sides of its ratio itself.
func (b *bench) goBenchmark(ctx context.Context, packages, name string, metrics ...metric) error {
	output, err := exec.CommandContext(ctx, "go", "test", packages, "-run=^$", "-bench=^"+name+"$", "-count="+strconv.Itoa(b.runs)).CombinedOutput()
	if err != nil {
		return fmt.Errorf("%s: %w\n%s", name, err, output)
	}
	for _, m := range metrics {
		figures := reported(string(output), m.unit)
		if len(figures) == 0 {
			return fmt.Errorf("%s did not report %s:\n%s", name, m.unit, output)
		}
		b.judge(m.what, median(figures), m.limit)
	}
	return nil
}

// reported gives every figure of one unit in a benchmark's output.
func reported(output, unit string) []float64 {
	var figures []float64
	for _, found := range regexp.MustCompile(`(\S+) `+regexp.QuoteMeta(unit)+`\s`).FindAllStringSubmatch(output, -1) {
		if figure, err := strconv.ParseFloat(found[1], 64); err == nil {
			figures = append(figures, figure)
		}
	}
	return figures
}

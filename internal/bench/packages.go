package main

import (
	"context"
	"fmt"
	"os/exec"
	"path/filepath"
	"regexp"
	"strconv"
	"strings"
	"time"
)

// nanosecondsEach finds the time in the line that a Go benchmark prints.
var nanosecondsEach = regexp.MustCompile(`([\d.]+) ns/op`)

func (b *bench) fuzzy(ctx context.Context) error {
	jobs, err := b.goBenchmarks(ctx, "internal/report", "1s", "BenchmarkFuzzy/4", "BenchmarkFuzzy/40")
	if err != nil {
		return err
	}
	b.judgeAgainst("forty fuzzy rates / four", jobs[1], jobs[0], 15)
	return nil
}

func (b *bench) logs(ctx context.Context) error {
	jobs, err := b.goBenchmarks(ctx, "internal/stoplog", "3x", "BenchmarkLog/100000", "BenchmarkLog/1000000")
	if err != nil {
		return err
	}
	b.judgeAgainst("a million rows / 100,000", jobs[1], jobs[0], 12)
	b.judge("a million rows, peak MiB", jobs[1].median().peakMiB, 500)
	return nil
}

// goBenchmarks measures some of a package's Go benchmarks. Each runs in a process of its own,
// so that the peak memory is its alone.
func (b *bench) goBenchmarks(ctx context.Context, dir, length string, names ...string) ([]*job, error) {
	tests := filepath.Join(b.scratch, filepath.Base(dir)+".test.exe")
	if output, err := exec.CommandContext(ctx, "go", "test", "-c", "-o", tests, "./"+dir).CombinedOutput(); err != nil {
		return nil, fmt.Errorf("compiling the tests of %s: %w\n%s", dir, err, output)
	}
	jobs := make([]*job, len(names))
	for i, name := range names {
		exactly := "^" + strings.ReplaceAll(name, "/", "$/^") + "$"
		jobs[i] = &job{name: name, dir: dir, goBenchmark: true,
			command: []string{tests, "-test.run=^$", "-test.bench=" + exactly, "-test.benchtime=" + length}}
	}
	return jobs, b.measure(ctx, jobs...)
}

// timeEach reads the time of one operation from a Go benchmark's output.
func timeEach(output []byte) (time.Duration, error) {
	found := nanosecondsEach.FindSubmatch(output)
	if found == nil {
		return 0, fmt.Errorf("no such benchmark ran:\n%s", output)
	}
	nanoseconds, err := strconv.ParseFloat(string(found[1]), 64)
	return time.Duration(nanoseconds), err
}

package observed

import (
	"fmt"
	"math/rand/v2"
	"runtime"
	"strings"
	"testing"
	"time"

	"millwright/internal/stoplog"
	"millwright/internal/stoplog/span"
)

// shuffledLog has a stop every few minutes on average, in no order, on 200 assets.
func shuffledLog(rows int) []byte {
	random := rand.New(rand.NewPCG(7, 8))
	var text strings.Builder
	text.WriteString(header)
	for range rows {
		start := origin.Add(time.Duration(random.IntN(rows*300)) * time.Second)
		end := start.Add(time.Duration(1+random.IntN(120)) * time.Second)
		fmt.Fprintf(&text, "Machine %d,%s,%s,\"Cause, number %d\"\n", random.IntN(200),
			start.Format("02/01/2006 15:04:05"), end.Format("02/01/2006 15:04:05"), random.IntN(40))
	}
	return []byte(text.String())
}

func timeToObserve(b *testing.B, data []byte) time.Duration {
	runtime.GC()
	began := time.Now()
	spec := specFor("", "")
	spec.From, spec.To, spec.Idle = nil, nil, nil
	log, problems := stoplog.Read(spec, data)
	if log == nil {
		b.Fatal(problems)
	}
	source := Source{Log: log, PlantClock: true, Used: map[*stoplog.Asset]bool{}}
	var blocks []Block
	for _, asset := range log.Assets {
		source.Used[asset], blocks = true, append(blocks, Block{Asset: asset})
	}
	Observe([]Source{source}, Series(blocks...), span.Hour)
	return time.Since(began)
}

// BenchmarkMillionRows goes from a file's bytes to its rates. It reports the time for a million rows as a multiple
// of that for 100,000, which is to be at most 12, and all the memory that the process took, which is to be under 500 MiB.
func BenchmarkMillionRows(b *testing.B) {
	small, large := shuffledLog(100_000), shuffledLog(1_000_000)
	var smallTime, largeTime time.Duration
	for b.Loop() {
		for range 10 {
			smallTime += timeToObserve(b, small) / 10
		}
		largeTime += timeToObserve(b, large)
	}
	var memory runtime.MemStats
	runtime.ReadMemStats(&memory)
	b.ReportMetric(largeTime.Seconds()*1e9/float64(b.N), "ns/op")
	b.ReportMetric(float64(largeTime)/float64(smallTime), "x-100k-rows")
	b.ReportMetric(float64(memory.Sys)/(1<<20), "peak-MiB")
}

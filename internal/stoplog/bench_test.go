package stoplog_test

import (
	"fmt"
	"math/rand/v2"
	"runtime"
	"strconv"
	"testing"
	"time"

	"millwright/internal/stoplog"
	"millwright/internal/stoplog/observed"
	"millwright/internal/stoplog/span"
)

// shuffledLog has a stop every five minutes on average, in no order, on 200 assets.
func shuffledLog(rows int) []byte {
	const layout = "02/01/2006 15:04:05"
	random := rand.New(rand.NewPCG(7, 8))
	text := append(make([]byte, 0, 76*rows), "Asset,Start,End,Cause\r\n"...)
	for range rows {
		start := time.Date(2015, 1, 1, 0, 0, random.IntN(rows*300), 0, time.UTC)
		end := start.Add(time.Duration(1+random.IntN(120)) * time.Second)
		text = fmt.Appendf(text, "Machine %d,%s,%s,\"Cause, number %d\"\r\n", random.IntN(200), start.Format(layout), end.Format(layout), random.IntN(40))
	}
	return text
}

func observe(b *testing.B, data []byte) {
	column := func(name string) []stoplog.Name { return []stoplog.Name{{Text: name}} }
	log, problems := stoplog.Read(stoplog.Spec{Asset: column("Asset"), Start: column("Start"), End: column("End"), Cause: column("Cause")}, data)
	if log == nil {
		b.Fatal(problems)
	}
	source := observed.Source{Log: log, PlantClock: true, Used: map[*stoplog.Asset]bool{}}
	var blocks []observed.Block
	for _, asset := range log.Assets {
		source.Used[asset], blocks = true, append(blocks, observed.Block{Asset: asset})
	}
	observed.Observe([]observed.Source{source}, observed.Series(blocks...), span.Hour)
}

// BenchmarkLog goes from a file's bytes to its rates, on the plant's clock. A million rows are to take
// at most 12 times the time of 100,000, and the process under 500 MiB.
func BenchmarkLog(b *testing.B) {
	var baseline float64
	for _, rows := range []int{100_000, 1_000_000} {
		b.Run(strconv.Itoa(rows), func(b *testing.B) {
			data := shuffledLog(rows)
			for b.Loop() {
				observe(b, data)
				// A real run reads its log once, and so does not start with the last run's rubbish.
				b.StopTimer()
				runtime.GC()
				b.StartTimer()
			}
			var memory runtime.MemStats
			runtime.ReadMemStats(&memory)
			b.ReportMetric(float64(memory.Sys)/(1<<20), "peak-MiB")
			if each := b.Elapsed().Seconds() / float64(b.N); rows == 100_000 {
				baseline = each
			} else if baseline > 0 {
				b.ReportMetric(each/baseline, "times-100000")
			}
		})
	}
}

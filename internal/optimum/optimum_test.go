package optimum

import (
	"context"
	"errors"
	"math"
	"math/rand/v2"
	"testing"

	"gonum.org/v1/gonum/integrate/quad"
)

func near(got, want, tolerance float64) bool {
	return math.Abs(got-want) <= tolerance*math.Abs(want)
}

// decay is one term of a capacity c(t) = long run + Σ size × exp(−t/time), whose mean has a closed form.
type decay struct{ size, time float64 }

type decaying struct {
	longRun float64
	decays  []decay
}

func (d decaying) capacity(t float64) float64 {
	capacity := d.longRun
	for _, term := range d.decays {
		capacity += term.size * math.Exp(-t/term.time)
	}
	return capacity
}

func (d decaying) mean(t float64) float64 {
	if t == 0 {
		return d.capacity(0)
	}
	mean := d.longRun
	for _, term := range d.decays {
		mean -= term.size * term.time * math.Expm1(-t/term.time) / t
	}
	return mean
}

func (d decaying) plant(timeScale float64, calls *int) Plant {
	return Plant{Throughput: d.longRun, TimeScale: timeScale, MeanThroughput: func(_ context.Context, times []float64) ([]float64, error) {
		*calls++
		means := make([]float64, len(times))
		for i, t := range times {
			means[i] = d.mean(t)
		}
		return means, nil
	}}
}

// scan is the independent method: at an optimum the profit rate equals the rate being earned at that moment.
// It finds every such crossing on a very fine grid, bisects it, and keeps the best.
func scan(s Shutdown, d decaying) (interval, rate float64) {
	rising := func(run float64) bool { return s.RunningRate(d.capacity(run)) > s.ProfitRate(run, d.mean(run)) }
	rate = math.Inf(-1)
	for run := 1e-9; run < 1e14; run *= 1.02 {
		low, high := run, run*1.02
		if !rising(low) || rising(high) {
			continue
		}
		for range 50 {
			if middle := (low + high) / 2; rising(middle) {
				low = middle
			} else {
				high = middle
			}
		}
		if here := s.ProfitRate(low, d.mean(low)); here > rate {
			interval, rate = low+s.Duration, here
		}
	}
	return interval, rate
}

func TestBestShutdown(t *testing.T) {
	fouling := decaying{0.6, []decay{{0.4, 1000}}}
	// Output falls, recovers and falls again, which gives two peaks.
	twoPeaks := decaying{0.3, []decay{{0.5, 10}, {-0.5, 300}, {0.7, 1e5}}}
	for name, test := range map[string]struct {
		plant    decaying
		shutdown Shutdown
		want     Verdict
	}{
		"fouling":                  {fouling, Shutdown{24, 8000, 900, 40}, Pays},
		"too dear":                 {fouling, Shutdown{24, 4e5, 900, 40}, NeverPays},
		"only just pays":           {fouling, Shutdown{0, 359000, 900, 0}, Pays},
		"gain within the error":    {fouling, Shutdown{0, 359999.9, 900, 0}, NeverPays},
		"no cost":                  {fouling, Shutdown{24, 0, 900, 40}, Pays},
		"next to no cost":          {fouling, Shutdown{0, 0.001, 900, 40}, Pays},
		"free":                     {fouling, Shutdown{0, 0, 900, 40}, ShorterIsBetter},
		"free but useless":         {decaying{longRun: 1}, Shutdown{0, 0, 900, 40}, NeverPays},
		"free, after running in":   {decaying{0.5, []decay{{-0.4, 10}, {0.4, 1000}}}, Shutdown{0, 0, 900, 40}, Pays},
		"never fails":              {decaying{longRun: 1}, Shutdown{24, 10, 900, 40}, NeverPays},
		"never repaired":           {decaying{0, []decay{{1, 500}}}, Shutdown{24, 8000, 900, 40}, Pays},
		"loses in the long run":    {fouling, Shutdown{24, 8000, 900, 700}, Pays},
		"loses even when new":      {fouling, Shutdown{24, 100, 900, 2000}, ShorterIsBetter},
		"slow wear behind repairs": {decaying{0.5, []decay{{0.1, 5}, {0.4, 1e9}}}, Shutdown{100, 1e6, 900, 40}, Pays},
		"early peak is higher":     {twoPeaks, Shutdown{0, 0.01, 900, 0}, Pays},
		"late peak is higher":      {twoPeaks, Shutdown{0, 200, 900, 0}, Pays},
	} {
		for _, timeScale := range []float64{0, 1e-3, 5000, 1e9} {
			calls := 0
			best, err := test.shutdown.Best(t.Context(), test.plant.plant(timeScale, &calls))
			if err != nil || best.Verdict != test.want {
				t.Errorf("%s from %g: %+v, %v; want %s", name, timeScale, best, err, test.want)
				continue
			}
			interval, rate := scan(test.shutdown, test.plant)
			if test.want != Pays {
				interval, rate = math.Inf(1), test.shutdown.RunningRate(test.plant.longRun)
			}
			if (best.Interval != interval && !near(best.Interval, interval, 1e-4)) || !near(best.ProfitRate, rate, 1e-9) {
				t.Errorf("%s from %g: %+v, want %g at %g", name, timeScale, best, rate, interval)
			}
			if name == "fouling" && timeScale == 5000 && calls > 5 {
				t.Errorf("%d calls from a good time scale", calls)
			}
		}
	}
}

func TestBestShutdownOfRandomPlants(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	spread := func(decades float64) float64 { return math.Pow(10, decades*random.Float64()) }
	for range 200 {
		longRun, split := random.Float64(), random.Float64()
		plant := decaying{longRun, []decay{{(1 - longRun) * split, spread(3)}, {(1 - longRun) * (1 - split), spread(7)}}}
		shutdown := Shutdown{Duration: spread(3) / 10, Cost: spread(7), Revenue: 1000, ServiceCost: spread(2)}
		best, err := shutdown.Best(t.Context(), plant.plant(spread(5), new(int)))
		_, rate := scan(shutdown, plant)
		if want := max(rate, shutdown.RunningRate(longRun)); err != nil || math.Abs(best.ProfitRate-want) > 1e-4 {
			t.Errorf("%+v %+v: %+v, %v; want %g", plant, shutdown, best, err, want)
		}
	}
}

func TestAPlantThatNeverSettlesIsAnError(t *testing.T) {
	plant := decaying{longRun: 0.9}.plant(1, new(int))
	plant.Throughput = 0.5
	if _, err := (Shutdown{1, 1, 1, 0}).Best(t.Context(), plant); !errors.Is(err, ErrUnsettled) {
		t.Errorf("got %v", err)
	}
}

// The cost rate is checked by quadrature, and the best age by its beating its neighbours.
func TestBestAge(t *testing.T) {
	for _, part := range []Part{{3.2, 1440, 9000, 70000}, {2.5, 1000, 1, 5}, {1.1, 10, 1, 20}, {1.01, 1, 1, 1e4}, {60, 5, 99, 100}, {2, 1e6, 1, 1e9}} {
		survival := func(t float64) float64 { return math.Exp(-math.Pow(t/part.Scale, part.Shape)) }
		costRate := func(age float64) float64 {
			return (part.PlannedCost*survival(age) + part.FailureCost*(1-survival(age))) / quad.Fixed(survival, 0, age, 400, nil, 0)
		}
		age, obstacle := part.BestAge()
		if obstacle != "" {
			t.Fatalf("%+v: %s", part, obstacle)
		}
		if !near(part.CostRate(age), costRate(age), 1e-7) {
			t.Errorf("%+v: cost rate %g, want %g", part, part.CostRate(age), costRate(age))
		}
		if least := part.CostRate(age); least > part.CostRate(age*0.9999) || least > part.CostRate(age*1.0001) || least >= part.RunToFailureCostRate() {
			t.Errorf("%+v: %g is not the best age", part, age)
		}
	}
}

func TestReplacingNeverPays(t *testing.T) {
	for part, want := range map[Part]Obstacle{
		{1, 100, 1, 9}: NoWear, {0.5, 100, 1, 9}: NoWear,
		{3, 100, 9, 9}: NotCheaper, {3, 100, 10, 9}: NotCheaper,
		{1.000001, 100, 1, 9}: TooLate, {1.05, 100, 1, 2}: TooLate, {2, 100, 99, 100}: TooLate,
	} {
		if age, got := part.BestAge(); got != want || !math.IsInf(age, 1) {
			t.Errorf("%+v: %g, %q; want %q", part, age, got, want)
		}
	}
}

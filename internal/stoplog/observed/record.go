package observed

import "millwright/internal/lifefit"

// Confidence is the level of an MTBF's two-sided interval.
const Confidence = 0.9

// Record is the failures and times of one asset, or of several pooled.
type Record struct {
	Failures         int
	Uptime, Downtime float64
}

// Plus pools two records.
func (r Record) Plus(other Record) Record {
	return Record{r.Failures + other.Failures, r.Uptime + other.Uptime, r.Downtime + other.Downtime}
}

// MTBF is the uptime for each failure. With no failures it is not finite.
func (r Record) MTBF() float64 { return r.Uptime / float64(r.Failures) }

// MTTR is the downtime for each failure. With no failures it is not finite.
func (r Record) MTTR() float64 { return r.Downtime / float64(r.Failures) }

// Interval is the MTBF's confidence interval. With no failures it has no upper end.
func (r Record) Interval() (low, high float64) {
	return lifefit.MTBFInterval(r.Uptime, r.Failures, Confidence)
}

// Availability is the share of its counted time that the asset was up.
func (r Record) Availability() float64 { return r.Uptime / (r.Uptime + r.Downtime) }

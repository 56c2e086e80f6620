package report

// ConfidenceBand is the range of the long-run availability when each failure rate that comes from a log
// lies anywhere in its confidence interval. With several such rates it is wider than a confidence interval of its own would be.
type ConfidenceBand struct {
	Low, High      float64
	Unavailability Range
	Spread
}

const (
	confidenceKey = "availability_interval"
	// mostIntervalsDrawn bounds the work for a band around A(t), which says little of a plant that has long been running.
	mostIntervalsDrawn = 20
)

var confidencePart = part{
	keys:       []string{confidenceKey},
	needsPlant: true,
	compute: func(b *builder) error {
		list := unknownsOf(b.study, true)
		if len(list) == 0 {
			return nil
		}
		down, err := b.downRanges(list, []float64{0})
		if err != nil {
			return err
		}
		up := complement(down[0])
		b.report.Confidence = &ConfidenceBand{Low: up.Low, High: up.High, Unavailability: down[0]}
		return nil
	},
	extras: func(b *builder) (err error) {
		if band := b.report.Confidence; band != nil {
			list := unknownsOf(b.study, true)
			var bandLevels []float64
			if len(list) <= mostIntervalsDrawn {
				bandLevels = []float64{0}
			}
			band.Spread, err = b.spread(list, bandLevels, band.Unavailability)
		}
		return err
	},
	write: func(r *Report, o *object) {
		if band := r.Confidence; band != nil {
			o.set(confidenceKey, numbers{band.Low, band.High})
		}
	},
	summarise: func(r *Report, s *summary) {
		if band := r.Confidence; band != nil {
			s.heading("With each logged failure rate anywhere in its 90% confidence interval")
			s.row("Availability", AvailabilityBetween(band.Unavailability))
		}
	},
	quote: func(r *Report, q quotable) {
		if band := r.Confidence; band != nil {
			quoteRange(q, confidenceKey, band.Unavailability)
		}
	},
}

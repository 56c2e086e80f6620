package frozen

import "sync"

// memoryLimit is the number of complex values that one memory may hold: 32 MiB.
const memoryLimit = 1 << 21

// memory keeps results for later calls, and starts afresh when it is full.
type memory[K comparable, V any] struct {
	mutex  sync.Mutex
	values map[K]V
	size   int
}

func (m *memory[K, V]) get(key K) (V, bool) {
	m.mutex.Lock()
	defer m.mutex.Unlock()
	value, ok := m.values[key]
	return value, ok
}

func (m *memory[K, V]) put(key K, value V, size int) {
	m.mutex.Lock()
	defer m.mutex.Unlock()
	if m.values == nil || m.size+size > memoryLimit {
		m.values, m.size = map[K]V{}, 0
	}
	m.values[key] = value
	m.size += size
}

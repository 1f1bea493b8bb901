package plan

import "lpgo/frontend/lpo"

func dictRules() map[*lpo.Op]rule {
	const dict, key = lpo.DictKind, lpo.IntKind
	return map[*lpo.Op]rule{
		lpo.MakeDict: as(DictOf, key), lpo.Get: as(Get, dict, key), lpo.Delete: as(Delete, dict, key), lpo.Update: as(Set, dict, key),
	}
}

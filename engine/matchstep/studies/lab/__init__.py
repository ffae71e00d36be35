"""Seeded experiments that hold the papers' claims against measurements."""

from matchstep.studies.lab import determinants, growth, random_costs, tuning

EXPERIMENTS = {
    each.name: each for family in (random_costs, tuning, growth, determinants) for each in family.EXPERIMENTS
}

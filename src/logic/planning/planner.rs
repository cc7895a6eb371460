//! The search for a cheap plan.
//!
//! It takes deductions in the order of their cost together with all that they rest on, as
//! Dijkstra's algorithm takes nodes. A deduction that serves twice is paid for once. That makes
//! the result depend on early choices, so the search is repeated without each step of its plan.

use std::cmp::Reverse;
use std::collections::BinaryHeap;

use super::deductions::{CandidateIndex, Deductions};
use super::plan::{Plan, Problem};
use crate::{Stop, Stopped};

/// Costs are multiplied by this, so that a share of one is still a whole number.
const SCALE: usize = 12;

/// The share of their cost, out of `SCALE`, at which a repeated search counts the steps of the best
/// plan so far. A low share makes it find variations of that plan, and the full cost makes it find
/// different plans.
const SHARES: [usize; 2] = [SCALE / 3, SCALE];

pub struct Planner<'a> {
    problem: Problem<'a>,
    /// Every way of every deduction: the deduction, and the candidates that must be gone.
    ways: Vec<(usize, &'a [CandidateIndex])>,
    /// For each candidate, the ways that need it gone.
    waiting: Vec<Vec<usize>>,
    /// The scaled cost of each deduction, or `None` if it is forbidden.
    prices: Vec<Option<usize>>,
    work_left: usize,
}

impl<'a> Planner<'a> {
    pub fn new(deductions: &'a Deductions, goals: &'a [CandidateIndex], work: usize) -> Self {
        let (all, id_count) = (&deductions.all[..], deductions.id_count());
        let (mut ways, mut waiting) = (Vec::new(), vec![Vec::new(); id_count]);
        for (index, deduction) in all.iter().enumerate() {
            for way in &deduction.ways {
                way.iter().for_each(|&id| waiting[id].push(ways.len()));
                ways.push((index, &way[..]));
            }
        }
        let prices = all.iter().map(|deduction| Some(deduction.cost * SCALE)).collect();
        let problem = Problem { deductions: all, goals, id_count };
        Self { problem, ways, waiting, prices, work_left: work }
    }

    pub fn forbid(&mut self, index: usize) {
        self.prices[index] = None;
    }

    pub fn best(&mut self, stop: &Stop) -> Result<Option<Plan>, Stopped> {
        let Some(mut best) = self.search(&self.prices.clone(), None) else { return Ok(None) };
        'improved: while best.len() > 1 {
            for share in SHARES {
                for &avoided in best.iter().rev() {
                    stop.check()?;
                    if self.work_left == 0 {
                        break 'improved;
                    }
                    let other = self.search_around(&best, avoided, share);
                    let cost = |plan: &Plan| self.problem.cost(plan);
                    if let Some(better) = other.filter(|other| cost(other) < cost(&best)) {
                        best = better;
                        continue 'improved;
                    }
                }
            }
            break;
        }
        Ok(Some(self.problem.ordered(best)))
    }

    /// Searches again without `avoided`. The last step may have no substitute, so of that one
    /// only the way in which `plan` reaches it is avoided.
    fn search_around(&mut self, plan: &Plan, avoided: usize, share: usize) -> Option<Plan> {
        let deductions = self.problem.deductions;
        let mut prices = self.prices.clone();
        plan.iter().for_each(|&index| prices[index] = Some(deductions[index].cost * share));
        if plan.last() != Some(&avoided) || deductions[avoided].ways.len() == 1 {
            prices[avoided] = None;
            return self.search(&prices, None);
        }
        let before = &plan[..plan.len() - 1];
        let is_gone = |id| before.iter().any(|&index| deductions[index].removes.contains(id));
        let way = self.ways.iter().position(|way| way.0 == avoided && way.1.iter().all(is_gone));
        self.search(&prices, way)
    }

    fn search(&mut self, prices: &[Option<usize>], avoided_way: Option<usize>) -> Option<Plan> {
        let mut reached = Reached::new(prices, self.problem.id_count);
        let mut missing: Vec<usize> = self.ways.iter().map(|way| way.1.len()).collect();
        let mut ready: Vec<usize> = (0..missing.len()).filter(|&way| missing[way] == 0).collect();
        let mut queue = BinaryHeap::new();
        let found = loop {
            for way in ready.drain(..).filter(|&way| Some(way) != avoided_way) {
                let (index, premises) = self.ways[way];
                if prices[index].is_some() && !reached.has(index) {
                    queue.push(Reverse((reached.support(index, premises), way)));
                }
            }
            let Some(Reverse((early, way))) = queue.pop() else { break None };
            let (index, premises) = self.ways[way];
            if reached.has(index) {
                continue;
            }
            // What was reached since the way became ready may serve it better.
            let support = early.min(reached.support(index, premises));
            let removes = &self.problem.deductions[index].removes;
            if removes.iter().any(|id| self.problem.goals.contains(id)) {
                break Some(support.plan);
            }
            reached.supports[index] = support;
            for &id in removes {
                if reached.removers[id].is_empty() {
                    for &way in &self.waiting[id] {
                        missing[way] -= 1;
                        ready.extend((missing[way] == 0).then_some(way));
                    }
                }
                reached.removers[id].push(index);
            }
        };
        self.work_left = self.work_left.saturating_sub(reached.work + self.ways.len());
        found.map(|plan| self.problem.trimmed(plan))
    }
}

/// A plan that ends in one deduction and holds all that it depends on, and its price.
#[derive(Clone, Default, PartialEq, Eq, PartialOrd, Ord)]
struct Support {
    price: usize,
    plan: Plan,
}

/// The deductions that one search has reached so far.
struct Reached<'a> {
    prices: &'a [Option<usize>],
    /// The support of each deduction. It is empty until the deduction is reached.
    supports: Vec<Support>,
    /// For each candidate, the reached deductions that remove it, roughly the cheapest first.
    removers: Vec<Vec<usize>>,
    /// For each deduction, whether the support that is being put together has it.
    is_taken: Vec<bool>,
    work: usize,
}

impl<'a> Reached<'a> {
    fn new(prices: &'a [Option<usize>], id_count: usize) -> Self {
        let supports = vec![Support::default(); prices.len()];
        let (removers, is_taken) = (vec![Vec::new(); id_count], vec![false; prices.len()]);
        Self { prices, supports, removers, is_taken, work: 0 }
    }

    fn has(&self, index: usize) -> bool {
        !self.supports[index].plan.is_empty()
    }

    /// Greedily picks deductions that remove all of `premises`. The most costly premise goes first,
    /// since its support often removes other premises too.
    fn support(&mut self, index: usize, premises: &[CandidateIndex]) -> Support {
        let (mut open, mut plan) = (premises.to_vec(), Plan::new());
        open.sort_by_key(|&id| self.supports[self.removers[id][0]].price);
        while let Some(&premise) = open.last() {
            let mut price_per_premise = |&remover: &usize| {
                let support = &self.supports[remover].plan;
                self.work += support.len() + open.len();
                let added =
                    support.iter().filter(|&&deduction_index| !self.is_taken[deduction_index]);
                let met = open.iter().filter(|&&id| self.removers[id].contains(&remover)).count();
                added.filter_map(|&deduction_index| self.prices[deduction_index]).sum::<usize>()
                    * SCALE
                    / met
            };
            let removers = self.removers[premise].iter();
            let Some(&remover) = removers.min_by_key(|remover| price_per_premise(remover)) else {
                break;
            };
            for &deduction_index in &self.supports[remover].plan {
                if !std::mem::replace(&mut self.is_taken[deduction_index], true) {
                    plan.push(deduction_index);
                }
            }
            open.retain(|&id| {
                !self.removers[id].iter().any(|&deduction_index| self.is_taken[deduction_index])
            });
        }
        plan.iter().for_each(|&deduction_index| self.is_taken[deduction_index] = false);
        plan.push(index);
        Support {
            price: plan.iter().filter_map(|&deduction_index| self.prices[deduction_index]).sum(),
            plan,
        }
    }
}

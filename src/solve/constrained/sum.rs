//! A weighted sum whose digits may repeat, narrowed by the least and the most that it can be.

use super::masks::{Masks, is_settled};

/// Neighbouring cells of a sum that have one weight and differ from each other.
#[derive(Clone, Copy)]
pub struct Group {
    pub len: usize,
    pub weight: i32,
}

/// The lowest digits that a group's cells can hold without a repeat, and the highest.
#[derive(Clone, Copy, Default)]
pub struct Extremes {
    lowest: u32,
    /// These are mirrored, so that the same steps find them: bit 0 stands for the digit 16.
    highest: u32,
}

/// Narrows `cells`, which `groups` divide up in order. `extremes` has room for every group.
#[inline(always)]
pub fn narrow(
    masks: &mut Masks,
    cells: &[u8],
    groups: &[Group],
    total: i32,
    extremes: &mut [Extremes],
) -> bool {
    // How far the sum can rise above its least and fall below its most: first for each cell on
    // its own, and then with the cells of a group kept apart.
    let (mut rise, mut fall) = (i64::from(total), -i64::from(total));
    let (mut group_rise, mut group_fall) = (rise, fall);
    let mut open = 0;
    let mut rest = cells;
    for (group, extremes) in groups.iter().zip(&mut *extremes) {
        let (own, later) = rest.split_at(group.len);
        rest = later;
        let (mut lowest, mut highest) = (0_u32, 0_u32);
        let (mut least, mut most, mut group_least, mut group_most) = (0, 0, 0, 0);
        for &cell in own {
            let mask = masks[cell];
            if mask == 0 {
                return false;
            }
            open += u32::from(!is_settled(mask));
            let (low, high) = (mask.trailing_zeros(), mask.leading_zeros());
            let free_low = (!lowest & u32::MAX << low).trailing_zeros();
            let free_high = (!highest & u32::MAX << high).trailing_zeros();
            lowest |= 1 << free_low;
            highest |= 1 << free_high;
            least += i64::from(low) + 1;
            most += 16 - i64::from(high);
            group_least += i64::from(free_low) + 1;
            group_most += 16 - i64::from(free_high);
        }
        *extremes = Extremes { lowest, highest };
        let weight = i64::from(group.weight);
        if weight < 0 {
            (least, most, group_least, group_most) = (most, least, group_most, group_least);
        }
        rise -= weight * least;
        fall += weight * most;
        group_rise -= weight * group_least;
        group_fall += weight * group_most;
    }
    if group_rise < 0 || group_fall < 0 {
        return false;
    }
    if open == 2
        && let Some(is_possible) = narrow_last_two(masks, cells, groups, total)
    {
        return is_possible;
    }
    let mut rest = cells;
    for (group, extremes) in groups.iter().zip(&*extremes) {
        let (own, later) = rest.split_at(group.len);
        rest = later;
        let mut room = [rise, fall, group_rise, group_fall];
        if group.weight < 0 {
            room = [fall, rise, group_fall, group_rise];
        }
        if group.weight.abs() != 1 {
            room = room.map(|room| room / i64::from(group.weight.abs()));
        }
        let [up, down, group_up, group_down] = room.map(|room| room.min(15) as u32);
        let allowed =
            spread(extremes.lowest, group_up) & spread(extremes.highest, group_down).reverse_bits();
        for &cell in own {
            let mask = masks[cell];
            let below = (2_u32 << (mask.trailing_zeros() + up)).wrapping_sub(1) as u16;
            let above = !(0x7fff_u32 >> (mask.leading_zeros() + down)) as u16;
            masks[cell] = mask & allowed & below & above;
        }
    }
    true
}

/// The bits that are at most `distance` above one of `bits`.
#[inline(always)]
fn spread(bits: u32, distance: u32) -> u16 {
    let (mut spread, mut covered) = (bits, 0);
    for step in [1, 2, 4, 8] {
        let step = step.min(distance - covered);
        spread |= spread << step;
        covered += step;
    }
    spread as u16
}

/// Matches the candidates of the only two open cells, if each has a weight of 1 or -1.
#[inline(always)]
fn narrow_last_two(masks: &mut Masks, cells: &[u8], groups: &[Group], total: i32) -> Option<bool> {
    let (mut open, mut count, mut left) = ([(0, 0); 3], 0, total);
    let mut rest = cells;
    for group in groups {
        let (own, later) = rest.split_at(group.len);
        rest = later;
        for &cell in own {
            let mask = masks[cell];
            open[count] = (cell, group.weight);
            count += usize::from(!is_settled(mask));
            left -= i32::from(is_settled(mask)) * group.weight * (mask.trailing_zeros() as i32 + 1);
        }
    }
    let [(first, first_weight), (second, second_weight), _] = open;
    if first_weight.abs() != 1 || second_weight.abs() != 1 {
        return None;
    }
    let shifted = |mask: u16, by: i32| (u64::from(mask) << (16 + by.clamp(-16, 16)) >> 16) as u16;
    let left = left * first_weight;
    if first_weight == second_weight {
        masks[first] &= shifted(masks[second].reverse_bits(), left - 17);
        masks[second] &= shifted(masks[first].reverse_bits(), left - 17);
    } else {
        masks[first] &= shifted(masks[second], left);
        masks[second] &= shifted(masks[first], -left);
    }
    Some(masks[first] != 0)
}

// Blocks, biomes, heights, entities and stacks, in the same form for every version of the game.
#pragma once

#include <nbtflow/game/game_model.hpp>
#include <nbtflow/game/joined_sections.hpp>
#include <nbtflow/game/object_view.hpp>
#include <nbtflow/game/section.hpp>

# A hash table that attaches data to an object without keeping the object from the garbage collector.
# Keys are compared by identity.
#
# A table has `size' slots for `keys' and `values', of which `count' are in use. Collisions are resolved
# by linear probing. A slot whose key has been collected keeps its value until the table is rebuilt, so
# that a search for another key goes on past it.

# The table is rebuilt when half of its slots are in use, and then gets this many slots for each living
# key. So many insertions lie between two rebuilds, and each costs constant time on average.
INVOLUTIVE.slotsPerKey := 4;

# Below this size, rebuilding would cost more than the dead values do.
INVOLUTIVE.fewestSlots := 64;

# The hash of an object comes from its handle, which is its address. Handles are often consecutive, and
# would fill consecutive slots. Multiplying by the golden section of a prime, modulo that prime,
# scatters them (Knuth, The Art of Computer Programming, volume 3, section 6.4).
INVOLUTIVE.hashPrime := 2 ^ 31 - 1;
INVOLUTIVE.hashFactor := 1327217885;

# Returns the slot that holds <key>, or else the free slot where it belongs.
INVOLUTIVE.WeakSlot := function( table, key )
  local hash, slot;
  hash := ( HANDLE_OBJ( key ) * INVOLUTIVE.hashFactor ) mod INVOLUTIVE.hashPrime;
  slot := hash mod table.size + 1;
  while IsBound( table.values[ slot ] )
        and not IsIdenticalObj( ElmWPObj( table.keys, slot ), key ) do
    slot := slot mod table.size + 1;
  od;
  return slot;
end;

INVOLUTIVE.FillWeakSlot := function( table, key, value )
  local slot;
  slot := INVOLUTIVE.WeakSlot( table, key );
  SetElmWPObj( table.keys, slot, key );
  table.values[ slot ] := value;
  table.count := table.count + 1;
end;

# Drops the values of dead keys, and hashes the others anew.
INVOLUTIVE.RebuildWeakTable := function( table )
  local living, slot, key, entry;
  living := [];
  for slot in [ 1 .. Length( table.values ) ] do
    key := ElmWPObj( table.keys, slot );
    if key <> fail then
      Add( living, rec( key := key, value := table.values[ slot ] ) );
    fi;
  od;
  table.size := Maximum( INVOLUTIVE.fewestSlots, INVOLUTIVE.slotsPerKey * Length( living ) );
  table.keys := WeakPointerObj( [] );
  table.values := [];
  table.count := 0;
  for entry in living do
    INVOLUTIVE.FillWeakSlot( table, entry.key, entry.value );
  od;
end;

INVOLUTIVE.NewWeakTable := function()
  local table;
  table := rec( keys := WeakPointerObj( [] ), values := [], count := 0,
                size := INVOLUTIVE.fewestSlots );
  # Restoring a workspace changes the handles, so the table must be rebuilt then. The function goes
  # first in the list, because a later step runs the user's files.
  Add( GAPInfo.PostRestoreFuncs, function() INVOLUTIVE.RebuildWeakTable( table ); end, 1 );
  return table;
end;

# Stores <value> under <key>, which must not be in the table yet.
INVOLUTIVE.AddToWeakTable := function( table, key, value )
  if 2 * table.count >= table.size then
    INVOLUTIVE.RebuildWeakTable( table );
  fi;
  INVOLUTIVE.FillWeakSlot( table, key, value );
end;

# Returns the value that is stored under <key>, or fail.
INVOLUTIVE.LookUpInWeakTable := { table, key } ->
  GetWithDefault( table.values, INVOLUTIVE.WeakSlot( table, key ), fail );

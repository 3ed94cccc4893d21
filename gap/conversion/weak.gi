# A hash table whose keys are objects, compared by identity, that it does not
# keep alive. It has `size' slots for `keys' and `values', of which `count' are
# in use. A slot whose key has died keeps its value until the table is rebuilt,
# so that a search for another key goes on past it.

# The table is rebuilt when half of its slots are in use, and then has this many
# for each living key. So a rebuild is paid for by the entries before it.
INVOLUTIVE.slotsPerKey := 4;

# Below this size, rebuilding would cost more than the dead values do.
INVOLUTIVE.fewestSlots := 64;

# Handles come in runs, which would fill runs of slots. Multiplying by the golden
# section of a prime scatters them (Knuth, volume 3, 6.4).
INVOLUTIVE.hashPrime := 2 ^ 31 - 1;
INVOLUTIVE.hashFactor := 1327217885;

# The slot that has <key>, or else the free one where it belongs.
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
  # Restoring a workspace changes the handles. This must come before the step
  # that runs the user's files.
  Add( GAPInfo.PostRestoreFuncs, function() INVOLUTIVE.RebuildWeakTable( table ); end, 1 );
  return table;
end;

# <key> must be new to the table.
INVOLUTIVE.AddToWeakTable := function( table, key, value )
  if 2 * table.count >= table.size then
    INVOLUTIVE.RebuildWeakTable( table );
  fi;
  INVOLUTIVE.FillWeakSlot( table, key, value );
end;

# The value of <key>, or fail.
INVOLUTIVE.LookUpInWeakTable := { table, key } ->
  GetWithDefault( table.values, INVOLUTIVE.WeakSlot( table, key ), fail );

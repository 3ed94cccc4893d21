# Keeps the marks of a basis. These are what the engine knows of it besides its polynomials: its side,
# the relations of its algebra, whether it is truncated, and up to which degree it is then exact. A list
# from a file may also have inequations, and one of a polynomial ring the degrees of the variables.
#
# A plain list cannot store them, so they are kept in a table under the list itself. A list that has
# been copied or changed has no marks. A record also has `side' and `truncated' as components, which its
# copies keep.

INVOLUTIVE.markedLists := INVOLUTIVE.NewWeakTable();

# Gives the list <polys> these <marks>, beside those that it has.
INVOLUTIVE.AddMarks := function( ring, polys, marks )
  local entry, name;
  entry := INVOLUTIVE.LookUpInWeakTable( INVOLUTIVE.markedLists, polys );
  if entry = fail then
    entry := rec( marks := rec(), ordering := INVOLUTIVE.OrderingKey( ring ),
                  handles := List( polys, HANDLE_OBJ ) );
    INVOLUTIVE.AddToWeakTable( INVOLUTIVE.markedLists, polys, entry );
  fi;
  for name in RecNames( marks ) do
    entry.marks.( name ) := marks.( name );
  od;
end;

# Notes the marks of the `polys' in the engine's <answer>, and returns that list.
INVOLUTIVE.MarkedList := function( ring, answer )
  local marks, name;
  marks := rec();
  for name in Intersection( RecNames( answer ), [ "side", "relations", "nonzero", "exactUpTo" ] ) do
    marks.( name ) := answer.( name );
  od;
  if answer.truncated = 1 then
    marks.truncated := true;
  fi;
  if marks <> rec() then
    INVOLUTIVE.AddMarks( ring, answer.polys, marks );
  fi;
  return answer.polys;
end;

# Returns the marks of the list <polys> as a new record. Its components are some of `side', `relations',
# `degrees', `nonzero', `truncated' and `exactUpTo'.
INVOLUTIVE.MarksOfList := function( ring, polys )
  local entry, marks;
  entry := INVOLUTIVE.LookUpInWeakTable( INVOLUTIVE.markedLists, polys );
  if entry = fail or entry.handles <> List( polys, HANDLE_OBJ ) then
    return rec();
  fi;
  marks := ShallowCopy( entry.marks );
  # Under another ordering the list is no Groebner basis in any degree.
  if entry.ordering <> INVOLUTIVE.OrderingKey( ring ) then
    Unbind( marks.exactUpTo );
  fi;
  # The degrees belong to the variables whose numbers are `graded'.
  if IsBound( marks.graded ) and marks.graded <> ring.numbers then
    Unbind( marks.degrees );
  fi;
  return marks;
end;

# If <request> (engine/call.gi) relies on a one-sided basis, this puts that side into its settings. An
# option that asks for the other side is an error.
INVOLUTIVE.PassSide := function( request )
  local own;
  if not IsBound( request.reliesOn.side ) then
    return;
  fi;
  own := INVOLUTIVE.Canonical( request.reliesOn.side );
  if not INVOLUTIVE.Side( request ) in [ "", own ] then
    INVOLUTIVE.Refuse( "the basis is for the ", own, " side, and not for the ",
                       INVOLUTIVE.Side( request ), " one" );
  fi;
  request.settings := ShallowCopy( request.settings );
  request.settings.side := own;
end;

# Warns if a one-sided basis is passed as a list of generators without the option `side'. It then
# generates a two-sided ideal, which is easy to overlook.
INVOLUTIVE.WarnOfLostSide := function( request )
  local marks;
  if request.ring.kind <> "free" or IsBound( request.basis ) or IsBound( request.record )
     or IsEmpty( request.lists ) or IsEmpty( request.options )
     or request.verb in [ "leading-terms", "suggest", "combine" ] then
    return;
  fi;
  marks := INVOLUTIVE.MarksOfList( request.ring, request.lists[1] );
  if IsBound( marks.side ) and INVOLUTIVE.Side( request ) = "" then
    Info( InfoWarning, 1, "the list was made for the ", marks.side,
          " side, but here it generates a two-sided ideal" );
  fi;
end;

# Returns [ d ] if the basis of <request> is truncated but known to be exact up to the degree d, and
# else [].
INVOLUTIVE.ExactDegree := function( request )
  local marks;
  if not "truncated" in request.inherited then
    return [];
  fi;
  marks := INVOLUTIVE.MarksOfList( request.ring, request.lists[1] );
  if not IsBound( marks.degrees ) then
    marks.degrees := [];
  fi;
  if not IsBound( marks.exactUpTo ) or marks.degrees <> request.degrees then
    return [];
  fi;
  return [ marks.exactUpTo ];
end;

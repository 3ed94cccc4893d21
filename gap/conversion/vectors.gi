# Converts vectors over a free algebra, which have two forms. One is a list of elements of the algebra.
# The other is GBNP's list [ words, coefficients ], in which each word starts with -i for the unit
# vector i.

INVOLUTIVE.IsVectorOfElements := object ->
  IsDenseList( object ) and not IsEmpty( object ) and IsElementOfFreeMagmaRing( object[1] );

INVOLUTIVE.StartsWithUnit := word -> IsList( word ) and IsBound( word[1] ) and IsNegInt( word[1] );

INVOLUTIVE.IsVectorNP := object ->
  IsList( object ) and IsBound( object[1] ) and IsList( object[1] ) and IsBound( object[1][1] )
  and INVOLUTIVE.StartsWithUnit( object[1][1] );

# Returns the greatest number of a unit vector in the GBNP vectors of <list>, or 0 if it has no such
# vector.
INVOLUTIVE.RankNP := list -> MaximumList( Concatenation( [ 0 ],
  List( Filtered( list, INVOLUTIVE.IsVectorNP ),
        v -> -MinimumList( List( Filtered( v[1], INVOLUTIVE.StartsWithUnit ), First ) ) ) ) );

# Splits a GBNP <vector> into a list of <rank> GBNP polynomials.
INVOLUTIVE.EntriesNP := function( vector, rank )
  local entries, i, word;
  vector := INVOLUTIVE.TermsNP( vector );
  entries := List( [ 1 .. rank ], i -> [ [], [] ] );
  for i in [ 1 .. Length( vector[1] ) ] do
    word := vector[1][i];
    if not INVOLUTIVE.StartsWithUnit( word ) then
      INVOLUTIVE.Refuse( "the word ", word, " of a vector starts with no negative number" );
    fi;
    Add( entries[ -word[1] ][1], word{ [ 2 .. Length( word ) ] } );
    Add( entries[ -word[1] ][2], vector[2][i] );
  od;
  return entries;
end;

# Joins GBNP polynomials into a GBNP vector, whose words descend under GBNP's own ordering.
INVOLUTIVE.VectorNP := function( entries )
  local terms, i, j;
  terms := [];
  for i in [ 1 .. Length( entries ) ] do
    for j in [ 1 .. Length( entries[i][1] ) ] do
      Add( terms, [ Concatenation( [ -i ], entries[i][1][j] ), entries[i][2][j] ] );
    od;
  od;
  SortBy( terms, term -> [ Length( term[1] ), term[1] ] );
  terms := Reversed( terms );
  return [ List( terms, term -> term[1] ), List( terms, term -> term[2] ) ];
end;

# IBNP's helper operations for words (NM) and for GBNP's polynomials (NP). A word is a list of letter
# numbers, and a polynomial is a list [ words, coefficients ].

INVOLUTIVE.FromGBNP := function( name )
  if not IsBoundGlobal( name ) then
    INVOLUTIVE.Refuse( "this operation needs the package GBNP, which is not loaded" );
  fi;
  return ValueGlobal( name );
end;

InstallMethod( PrintNM, [ IsList ], function( word )
  if IsEmpty( word ) then
    Print( "1" );
  else
    Print( INVOLUTIVE.FromGBNP( "GBNP" ).TransWord( word ) );
  fi;
end );

InstallMethod( PrintNMList, [ IsList ], function( words )
  Perform( words, function( word ) PrintNM( word ); Print( "\n" ); end );
end );

InstallMethod( DisplayIBNP, [ IsList, IsInt ], function( elements, level )
  local polys;
  polys := List( elements, INVOLUTIVE.FromGBNP( "GP2NP" ) );
  if level = 1 then
    INVOLUTIVE.FromGBNP( "PrintNPList" )( polys );
  elif level = 2 then
    Perform( polys, function( p ) Print( p, "\n" ); end );
  else
    INVOLUTIVE.Refuse( "the level must be 1 or 2, not ", level );
  fi;
end );

InstallMethod( NM2GM, [ IsList, IsRing ], function( word, A )
  local ring, monomial;
  ring := INVOLUTIVE.FreeAlgebra( A, "grlex" );
  monomial := [ [ word ], [ 1 ] ];
  ring.requireVariables( [ monomial ] );
  return INVOLUTIVE.Element( A, ring.split( monomial )[1], [ One( LeftActingDomain( A ) ) ] );
end );

InstallMethod( NM2GMList, [ IsList, IsRing ],
  { words, A } -> List( words, word -> NM2GM( word, A ) ) );

InstallMethod( GM2NM, [ IsRingElement ], function( element )
  local words;
  words := INVOLUTIVE.TermsNP( element )[1];
  if IsEmpty( words ) then
    INVOLUTIVE.Refuse( "zero has no leading word" );
  fi;
  return MaximumList( List( words, word -> [ Length( word ), word ] ) )[2];
end );

InstallMethod( GM2NMList, [ IsList ], elements -> List( elements, GM2NM ) );

InstallMethod( PrefixNM, [ IsList, IsInt ],
  { word, length } -> word{ [ 1 .. Minimum( length, Length( word ) ) ] } );

InstallMethod( SuffixNM, [ IsList, IsInt ], { word, length } ->
  word{ [ Maximum( 1, Length( word ) - length + 1 ) .. Length( word ) ] } );

InstallMethod( SubwordNM, [ IsList, IsPosInt, IsPosInt ], function( word, start, finish )
  if start > finish then
    INVOLUTIVE.Refuse( "the subword would start at ", start, ", after its end ", finish );
  fi;
  finish := Minimum( finish, Length( word ) );
  return word{ [ Maximum( 1, Minimum( start, finish ) ) .. finish ] };
end );

InstallMethod( SubwordPosNM, [ IsList, IsList, IsPosInt ], function( sub, word, start )
  local place;
  if start + Length( sub ) - 1 > Length( word ) then
    return 0;
  elif IsEmpty( sub ) then
    return start;
  fi;
  place := PositionSublist( word, sub, start - 1 );
  if place = fail then
    return 0;
  fi;
  return place;
end );

InstallMethod( IsSubwordNM, [ IsList, IsList ],
  { sub, word } -> SubwordPosNM( sub, word, 1 ) > 0 );

InstallMethod( DivNM, [ IsList, IsList ], function( word, sub )
  local places;
  places := Filtered( [ 1 .. Length( word ) - Length( sub ) + 1 ],
                      i -> word{ [ i .. i + Length( sub ) - 1 ] } = sub );
  return List( Reversed( places ),
    i -> [ word{ [ 1 .. i - 1 ] }, word{ [ i + Length( sub ) .. Length( word ) ] } ] );
end );

InstallMethod( SuffixPrefixPosNM, [ IsList, IsList, IsPosInt, IsInt ],
function( left, right, start, limit )
  local length;
  for length in [ start .. Minimum( limit, Length( left ), Length( right ) ) ] do
    if SuffixNM( left, length ) = PrefixNM( right, length ) then
      return length;
    fi;
  od;
  return 0;
end );

InstallMethod( LeadVarNM, [ IsList ], function( word )
  if IsEmpty( word ) then
    INVOLUTIVE.Refuse( "the empty word has no first letter" );
  fi;
  return word[1];
end );

InstallMethod( LeadExpNM, [ IsList ], word -> PositionNot( word, LeadVarNM( word ) ) - 1 );

InstallMethod( TailNM, [ IsList ],
  word -> word{ [ LeadExpNM( word ) + 1 .. Length( word ) ] } );

InstallMethod( IsZeroNP, [ IsList ], p -> p = [ [], [] ] or p = [ [ [] ], [ 0 ] ] );

InstallMethod( ScalarMulNP, [ IsList, IsScalar ],
  { p, scalar } -> [ List( p[1], ShallowCopy ), scalar * p[2] ] );

InstallMethod( MaxDegreeNP, [ IsList ], polys -> MaximumList(
  List( Filtered( polys, p -> not IsZeroNP( p ) ), p -> Length( p[1][1] ) ), 0 ) );

InstallMethod( LtNPoly, [ IsList, IsList ], function( p, q )
  local less, i;
  less := INVOLUTIVE.FromGBNP( "LtNP" );
  for i in [ 1 .. Minimum( Length( p[1] ), Length( q[1] ) ) ] do
    if p[1][i] <> q[1][i] then
      return less( p[1][i], q[1][i] );
    fi;
  od;
  return [ Length( p[1] ), p[2] ] < [ Length( q[1] ), q[2] ];
end );

InstallMethod( GtNPoly, [ IsList, IsList ], { p, q } -> LtNPoly( q, p ) );

InstallMethod( LeastLeadMonomialPosNP, [ IsList ], function( polys )
  local least, i;
  least := fail;
  for i in [ 1 .. Length( polys ) ] do
    if least = fail or LtNPoly( polys[i], polys[ least ] ) then
      least := i;
    fi;
  od;
  return least;
end );

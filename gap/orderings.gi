# Orderings as the engine reads them: a name, and the positions of the
# variables, greatest first. A name that lists no variables keeps their order.

# For the variables with these indeterminate <numbers>.
INVOLUTIVE.MonomialOrdering := function( ord, numbers )
  local listed, name, less, count;
  if ord in [ MonomialLexOrdering, MonomialGrlexOrdering,
              MonomialGrevlexOrdering ] then
    ord := ord();
  fi;
  if IsString( ord ) then
    return [ CopyToStringRep( ord ), [] ];
  elif not IsMonomialOrdering( ord ) then
    INVOLUTIVE.Refuse( ord, " is no monomial ordering" );
  elif IsBound( ord!.involutiveName ) then
    if numbers <> ord!.involutiveNumbers then
      INVOLUTIVE.Refuse( "the ordering ", ord, " belongs to another ring" );
    fi;
    return [ ord!.involutiveName, [] ];
  elif IsBound( ord!.type ) then
    name := rec( lp := "lex", Dp := "grlex", dp := "grevlex" ).( ord!.type );
    listed := Filtered( ord!.idxarrangement, v -> v in numbers );
  elif StartsWith( Name( ord ), "EliminationOrdering(" ) then
    # It hides its blocks, so compare: only in the first block does a
    # variable beat the square of the next.
    less := MonomialExtrepComparisonFun( ord );
    listed := Filtered( numbers, v -> OccuringVariableIndices( ord ) = true
                                      or v in OccuringVariableIndices( ord ) );
    Sort( listed, { v, w } -> less( [ w, 1 ], [ v, 1 ] ) );
    count := Number( [ 2 .. Length( listed ) ],
                     i -> less( [ listed[i], 2 ], [ listed[ i - 1 ], 1 ] ) );
    name := Concatenation( "elimination(", String( count ), ")" );
  else
    INVOLUTIVE.Refuse( "the ordering ", ord, " is not one that the engine knows" );
  fi;
  Append( listed, Difference( numbers, listed ) );
  return [ name, List( listed, v -> Position( numbers, v ) ) ];
end;

# For words in <n> letters.
INVOLUTIVE.WordOrdering := function( ord, n )
  local kind;
  if IsString( ord ) then
    return [ CopyToStringRep( ord ), [] ];
  elif IsOrdering( ord ) and HasOrderingOnGenerators( ord ) then
    kind := INVOLUTIVE.LibraryWordOrdering( ord );
  elif IsBoundGlobal( "IsNoncommutativeMonomialOrdering" )
       and ValueGlobal( "IsNoncommutativeMonomialOrdering" )( ord ) then
    kind := INVOLUTIVE.GBNPOrdering( ord );
  elif IsBoundGlobal( "GBNP" ) then
    INVOLUTIVE.Refuse( ord, " is no ordering of words" );
  else
    INVOLUTIVE.Refuse( ord, " is no ordering of words: load the package GBNP ",
                       "for its orderings, or give a name such as \"grlex\"" );
  fi;
  if Length( kind.ascending ) <> n then
    INVOLUTIVE.Refuse( "the ordering is for ", Length( kind.ascending ),
                       " generators, not for ", n );
  elif IsBound( kind.weights ) then
    kind.name := Concatenation( "weights(",
      JoinStringsWithSeparator( Reversed( kind.weights ), "," ), ")" );
  fi;
  return [ kind.name, Reversed( kind.ascending ) ];
end;

# These two give the letters, least first, and a name or the letters' weights.
INVOLUTIVE.LibraryWordOrdering := function( ord )
  local kind;
  kind := rec( ascending := List( OrderingOnGenerators( ord ),
                                  letter -> LetterRepAssocWord( letter )[1] ) );
  if HasIsShortLexOrdering( ord ) and IsShortLexOrdering( ord ) then
    kind.name := "grlex";
  elif HasIsBasicWreathProductOrdering( ord )
       and IsBasicWreathProductOrdering( ord ) then
    kind.name := "wreath";
  else
    INVOLUTIVE.Refuse( "of GAP's orderings of words, the engine knows ",
                       "ShortLexOrdering and BasicWreathProductOrdering" );
  fi;
  return kind;
end;

INVOLUTIVE.GBNPOrdering := function( ord )
  local name, ranks, kind;
  name := SplitString( Name( ord ), "(" )[1];
  if name = "NCMonomialLeftLengthLexicographicOrdering" then
    ranks := ValueGlobal( "LexicographicIndexTable" )( ord );
    return rec( name := "grlex",
      ascending := List( [ 1 .. Length( ranks ) ], rank -> Position( ranks, rank ) ) );
  elif name = "NCMonomialWeightOrdering" and ValueGlobal( "HasNextOrdering" )( ord ) then
    kind := INVOLUTIVE.GBNPOrdering( ValueGlobal( "NextOrdering" )( ord ) );
    if not IsBound( kind.weights ) then
      kind.weights := ValueGlobal( "AuxilliaryTable" )( ord ){ kind.ascending };
      return kind;
    fi;
  fi;
  INVOLUTIVE.Refuse( "the ordering ", name, " is not admissible as it stands: use ",
                     "NCMonomialLeftLengthLexicographicOrdering" );
end;

InstallGlobalFunction( InvolutiveLeadingTerms, function( A, polys, ord )
  return INVOLUTIVE.Call( "leads", INVOLUTIVE.Ring( A, ord, polys ), [ polys ], [],
                          rec() ).polys;
end );

InstallGlobalFunction( InvolutiveOrdering, function( R, name )
  local ring, one, ord;
  if not IsString( name ) then
    INVOLUTIVE.Refuse( "expected the name of an ordering, not ", name );
  fi;
  ring := INVOLUTIVE.PolynomialRing( R, name );
  INVOLUTIVE.Call( "leads", ring, [ [] ], [], rec() );
  one := One( CoefficientsRing( R ) );
  ord := MakeMonomialOrdering( Concatenation( "InvolutiveOrdering(\"", name, "\")" ),
    { u, v } -> u <> v and ring.split( INVOLUTIVE.Call( "leads", ring,
      [ [ ring.join( [ u ], [ one ] ) + ring.join( [ v ], [ one ] ) ] ], [],
      rec() ).polys[1] )[1] = [ v ] );
  ord!.involutiveName := Immutable( ring.ordering[1] );
  ord!.involutiveNumbers := Immutable( ring.numbers );
  SetOccuringVariableIndices( ord, Set( ring.numbers ) );
  return ord;
end );

InstallGlobalFunction( InvolutiveSuggestedVariableOrder, function( A, polys )
  return INVOLUTIVE.Call( "variable order",
    INVOLUTIVE.Ring( A, INVOLUTIVE.AnyOrdering( A ), polys ), [ polys ], [], rec() ).order;
end );

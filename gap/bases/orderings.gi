# Translates the orderings of GAP and GBNP for the engine.
#
# The engine reads an ordering as a pair: a name, and the positions of the variables, greatest first. If
# the list of positions is empty, the name alone decides, and by default the first variable is the
# greatest.

# GAP's three standard orderings carry Singular's names as their `type'.
INVOLUTIVE.standardOrderings := MakeImmutable(
  rec( lp := "lex", Dp := "grlex", dp := "grevlex" ) );

INVOLUTIVE.IsStandardOrdering := ord ->
  IsBound( ord!.type ) and ord!.type in RecNames( INVOLUTIVE.standardOrderings );

INVOLUTIVE.IsEliminationOrdering := ord ->
  HasName( ord ) and StartsWith( Name( ord ), "EliminationOrdering(" );

INVOLUTIVE.IsKnownMonomialOrdering := ord ->
  IsMonomialOrdering( ord ) and IsComponentObjectRep( ord )
  and ( IsBound( ord!.involutiveName )
        or INVOLUTIVE.IsStandardOrdering( ord )
        or INVOLUTIVE.IsEliminationOrdering( ord ) );

# Returns the positions that the variables <listed> have in <numbers>, followed by those of the
# remaining variables. Both arguments are lists of indeterminate numbers.
INVOLUTIVE.Arrangement := function( listed, numbers )
  local sorted, positions;
  positions := [ 1 .. Length( numbers ) ];
  if IsEmpty( listed ) and IsSSortedList( numbers ) then
    return PlainListCopy( positions );
  fi;
  sorted := ShallowCopy( numbers );
  SortParallel( sorted, positions );
  listed := Concatenation( listed, Difference( numbers, listed ) );
  return List( listed, v -> positions[ PositionSorted( sorted, v ) ] );
end;

# Translates one of GAP's elimination orderings. It does not tell its blocks, so we find them by
# comparing monomials: a variable is greater than the square of the next one only if it is to be
# eliminated.
INVOLUTIVE.EliminationOrdering := function( ord, numbers )
  local less, listed, count;
  less := MonomialExtrepComparisonFun( ord );
  listed := Set( numbers );
  if OccuringVariableIndices( ord ) <> true then
    IntersectSet( listed, OccuringVariableIndices( ord ) );
  fi;
  Sort( listed, { v, w } -> less( [ w, 1 ], [ v, 1 ] ) );
  count := Number( [ 2 .. Length( listed ) ],
                   i -> less( [ listed[i], 2 ], [ listed[ i - 1 ], 1 ] ) );
  return [ Concatenation( "elimination(", String( count ), ")" ),
           INVOLUTIVE.Arrangement( listed, numbers ) ];
end;

# Translates the monomial ordering <ord>, for a ring whose variables have these indeterminate <numbers>.
INVOLUTIVE.MonomialOrdering := function( ord, numbers )
  local present;
  if ord in [ MonomialLexOrdering, MonomialGrlexOrdering, MonomialGrevlexOrdering ] then
    ord := ord();
  fi;
  if IsString( ord ) then
    return [ CopyToStringRep( ord ), [] ];
  elif not IsMonomialOrdering( ord ) then
    INVOLUTIVE.Refuse( ord, " is no monomial ordering" );
  elif not INVOLUTIVE.IsKnownMonomialOrdering( ord ) then
    INVOLUTIVE.Refuse( "the ordering ", ord, " is not one that the engine knows" );
  elif IsBound( ord!.involutiveName ) then
    if numbers <> ord!.involutiveNumbers then
      INVOLUTIVE.Refuse( "the ordering ", ord, " belongs to another ring" );
    fi;
    return [ ord!.involutiveName, [] ];
  elif INVOLUTIVE.IsStandardOrdering( ord ) then
    present := Set( numbers );
    return [ INVOLUTIVE.standardOrderings.( ord!.type ),
      INVOLUTIVE.Arrangement( Filtered( ord!.idxarrangement, v -> v in present ), numbers ) ];
  fi;
  return INVOLUTIVE.EliminationOrdering( ord, numbers );
end;

# Translates the ordering <ord> of words in <n> letters.
INVOLUTIVE.WordOrdering := function( ord, n )
  local kind;
  if IsString( ord ) then
    return [ CopyToStringRep( ord ), [] ];
  elif IsDenseList( ord ) and ForAll( ord, IsInt ) then
    kind := rec( name := "degrees", numbers := ord, ascending := [ 1 .. Length( ord ) ] );
    if ForAll( ord, IsOne ) then
      kind := rec( name := "grlex", ascending := kind.ascending );
    fi;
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
  elif IsBound( kind.numbers ) then
    kind.name := Concatenation( kind.name, "(",
      JoinStringsWithSeparator( Reversed( kind.numbers ), "," ), ")" );
  fi;
  return [ kind.name, Reversed( kind.ascending ) ];
end;

# Returns the engine's name for one of GAP's orderings of words, or fail if the engine does not know it.
INVOLUTIVE.LibraryOrderingName := function( ord )
  if not HasOrderingOnGenerators( ord ) then
    return fail;
  elif HasIsShortLexOrdering( ord ) and IsShortLexOrdering( ord ) then
    return "grlex";
  elif HasIsWeightLexOrdering( ord ) and IsWeightLexOrdering( ord ) then
    return "weightlex";
  elif HasIsBasicWreathProductOrdering( ord ) and IsBasicWreathProductOrdering( ord )
       or HasLevelsOfGenerators( ord ) then
    return "wreath";
  fi;
  return fail;
end;

# This function and the next describe an ordering of words, of GAP and of GBNP respectively, by a
# record. It has the engine's `name' for the ordering, the letters in `ascending' order, and their
# weights or levels, if there are any, as `numbers'.
INVOLUTIVE.LibraryWordOrdering := function( ord )
  local kind;
  kind := rec( name := INVOLUTIVE.LibraryOrderingName( ord ),
               ascending := OrderingOnGenerators( ord ) );
  if IsAssocWordCollection( kind.ascending ) then
    kind.ascending := List( kind.ascending, letter -> LetterRepAssocWord( letter )[1] );
  fi;
  if kind.name = fail then
    INVOLUTIVE.Refuse( "of GAP's orderings of words, the engine knows ShortLexOrdering, ",
      "WeightLexOrdering, BasicWreathProductOrdering and WreathProductOrdering" );
  elif kind.name = "weightlex" then
    kind.numbers := WeightOfGenerators( ord );
  elif HasLevelsOfGenerators( ord ) then
    # GAP lists the weights by ascending letter, but the levels in the order of the generators.
    kind.numbers := LevelsOfGenerators( ord ){ kind.ascending };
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
    if not IsBound( kind.numbers ) then
      kind.name := "weights";
      kind.numbers := ValueGlobal( "AuxilliaryTable" )( ord ){ kind.ascending };
      return kind;
    fi;
  fi;
  INVOLUTIVE.Refuse( "the ordering ", name, " is not admissible as it stands: use ",
                     "NCMonomialLeftLengthLexicographicOrdering" );
end;

INVOLUTIVE.Install( InvolutiveLeadingTerms, function( A, polys, ord )
  return INVOLUTIVE.Call( rec(
    verb := "leading-terms",
    ring := INVOLUTIVE.Ring( A, ord, polys ),
    lists := [ polys ] ) );
end );

INVOLUTIVE.Install( InvolutiveOrdering, function( R, name )
  local ring, one, IsLess, ord;
  if not IsString( name ) then
    INVOLUTIVE.Refuse( "expected the name of an ordering, not ", name );
  fi;
  ring := INVOLUTIVE.PolynomialRing( R, name );
  # The engine checks the name in every call, so an empty call reports a bad name at once.
  INVOLUTIVE.LeadingTerms( ring, [] );
  one := One( CoefficientsRing( R ) );
  IsLess := function( u, v )
    local sum, lead;
    if u = v then
      return false;
    fi;
    sum := ring.join( [ u ], [ one ] ) + ring.join( [ v ], [ one ] );
    lead := INVOLUTIVE.LeadingTerms( ring, [ sum ] )[1];
    return ring.split( lead )[1] = [ v ];
  end;
  ord := MakeMonomialOrdering( Concatenation( "InvolutiveOrdering(\"", name, "\")" ), IsLess );
  ord!.involutiveName := Immutable( ring.ordering[1] );
  ord!.involutiveNumbers := Immutable( ring.numbers );
  SetOccuringVariableIndices( ord, Set( ring.numbers ) );
  return ord;
end );

INVOLUTIVE.Install( InvolutiveSuggestedVariableOrder, function( A, polys )
  return INVOLUTIVE.Call( rec(
    verb := "suggest",
    ring := INVOLUTIVE.Ring( A, INVOLUTIVE.AnyOrdering( A ), polys ),
    lists := [ polys ],
    result := answer -> answer.order ) );
end );

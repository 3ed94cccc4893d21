# Computes rewriting systems for finitely presented groups, monoids and semigroups.
#
# A rule u -> v is the binomial u - v in the algebra of the free monoid. A confluent system is then a
# Groebner basis, and the reduced words are its standard monomials.

# Binomials with the coefficients 1 and -1 behave alike over every field. This field is small enough for
# the engine's fastest arithmetic.
INVOLUTIVE.fieldOfRules := GF( 32003 );

# Returns a record with the `free' monoid or semigroup of <G>, the `family' of its words, and the
# `relations'. A group is first presented as a monoid.
INVOLUTIVE.Presentation := function( G )
  local presentation;
  if IsFpGroup( G ) then
    G := Range( IsomorphismFpMonoid( G ) );
  fi;
  if IsFpMonoid( G ) then
    presentation := rec( free := FreeMonoidOfFpMonoid( G ), relations := RelationsOfFpMonoid( G ) );
  elif IsFpSemigroup( G ) then
    presentation := rec( free := FreeSemigroupOfFpSemigroup( G ),
                         relations := RelationsOfFpSemigroup( G ) );
  else
    INVOLUTIVE.Refuse( G, " is neither a finitely presented group nor such a monoid or semigroup" );
  fi;
  presentation.family := ElementsFamily( FamilyObj( presentation.free ) );
  return presentation;
end;

# Describes the free algebra (conversion/rings.gi) on a <family> of words. Its elements are written as
# rules: [ u, v ] stands for u - v, and [ u ] for u. The words are lists of letters.
INVOLUTIVE.AlgebraOfLetters := function( family, ord )
  local ring;
  ring := INVOLUTIVE.RingOfWords( family!.names, One( INVOLUTIVE.fieldOfRules ), ord );
  ring.hasOne := IsBound( family!.freeMonoid );
  ring.split := words -> [ words, [ 1, -1 ]{ [ 1 .. Length( words ) ] } ];
  ring.join := { words, signs } -> List( words, ShallowCopy );
  ring.requireVariables := Ignore;
  return ring;
end;

# As INVOLUTIVE.AlgebraOfLetters, but the words are GAP's associative words from <family>.
INVOLUTIVE.MonoidAlgebra := function( family, ord )
  local ring, split;
  ring := INVOLUTIVE.AlgebraOfLetters( family, ord );
  split := ring.split;
  ring.split := words -> split( List( words, INVOLUTIVE.Letters ) );
  ring.join := { words, signs } -> List( words, w -> AssocWordByLetterRep( family, w ) );
  return ring;
end;

# Rewriting systems read all options but `side', which would make the rules those of a one-sided
# congruence.
INVOLUTIVE.optionsOfRules := MakeImmutable( Difference( INVOLUTIVE.options, [ "side" ] ) );

# Builds a request (engine/call.gi) that completes the presentation <G> by <verb>. The ordering is the
# first entry of <rest>, or else shortlex. The caller adds the component `result'.
INVOLUTIVE.CompletionRequest := function( verb, G, rest )
  local presentation, ord;
  presentation := INVOLUTIVE.Presentation( G );
  if IsEmpty( rest ) then
    ord := ShortLexOrdering( presentation.family );
  else
    ord := rest[1];
  fi;
  if ValueOption( "side" ) <> fail then
    INVOLUTIVE.WarnOfUnusedOption( "side" );
  fi;
  return rec(
    verb := verb,
    ring := INVOLUTIVE.MonoidAlgebra( presentation.family, ord ),
    lists := [ presentation.relations ],
    options := INVOLUTIVE.optionsOfRules,
    ordering := ord );
end;

INVOLUTIVE.Install( InvolutiveConfluentSystem, function( G, rest... )
  local request;
  INVOLUTIVE.OptionalArgument( rest, fail );
  request := INVOLUTIVE.CompletionRequest( "groebner", G, rest );
  request.result := answer -> rec( rules := INVOLUTIVE.MarkedList( request.ring, answer ),
                                   source := G, ordering := request.ordering );
  return INVOLUTIVE.Call( request );
end );

INVOLUTIVE.Install( InvolutiveRewritingSystem, function( G, rest... )
  local request;
  request := INVOLUTIVE.CompletionRequest( "basis", G, rest );
  request.settings := INVOLUTIVE.DivisionArgument( rest{ [ 2 .. Length( rest ) ] } );
  request.result := function( answer )
    local drec;
    drec := INVOLUTIVE.Record( request.ring, answer );
    return rec( div := drec.div, mvars := drec.mvars, rules := drec.polys,
                source := G, ordering := request.ordering );
  end;
  request.infinite := function( message )
    if IsBound( request.settings.division ) or ValueOption( "division" ) <> fail then
      INVOLUTIVE.Refuse( message, "; InvolutiveConfluentSystem gives the ordinary system" );
    fi;
    Info( InfoWarning, 1, "the involutive system is infinite, so this is the ordinary one ",
          "of InvolutiveConfluentSystem" );
    return InvolutiveConfluentSystem( G, request.ordering );
  end;
  return INVOLUTIVE.Call( request );
end );

# Builds a request that runs <verb> on the rules of <rws>. If <rws> is a presentation, it is completed
# first.
INVOLUTIVE.RequestOnRules := function( verb, rws )
  local options, request;
  options := INVOLUTIVE.optionsOfRules;
  if IsDomain( rws ) then
    rws := InvolutiveConfluentSystem( rws );
    # The completion has used the checkpoint folder, which therefore cannot serve a second computation.
    options := Difference( options, [ "checkpoint" ] );
  elif not ( IsRecord( rws )
             and IsSubset( RecNames( rws ), [ "ordering", "rules", "source" ] ) ) then
    INVOLUTIVE.Refuse( "expected a finitely presented group or monoid, or a result of ",
                       "InvolutiveRewritingSystem or InvolutiveConfluentSystem, not ", rws );
  fi;
  request := rec(
    verb := verb,
    ring := INVOLUTIVE.MonoidAlgebra( INVOLUTIVE.Presentation( rws.source ).family, rws.ordering ),
    lists := [],
    options := options,
    reliesOn := rws,
    source := rws.source );
  if IsBound( rws.div ) and IsBound( rws.mvars ) then
    request.record := rec( div := rws.div, mvars := rws.mvars, polys := rws.rules );
  else
    request.lists := [ rws.rules ];
    request.relations := [];
  fi;
  return request;
end;

# Converts <word> to a word in the <family> of the free monoid of <G>. It may be such a word already, an
# element of <G>, or a word in the free group of <G>.
INVOLUTIVE.FreeWord := function( G, family, word )
  if IsIdenticalObj( family, FamilyObj( word ) ) then
    return word;
  elif IsFpGroup( G ) and IsCollsElms( FamilyObj( FreeGroupOfFpGroup( G ) ), FamilyObj( word ) ) then
    word := ElementOfFpGroup( ElementsFamily( FamilyObj( G ) ), word );
  elif not IsCollsElms( FamilyObj( G ), FamilyObj( word ) ) then
    INVOLUTIVE.Refuse( word, " is no word in the generators of the rewriting system" );
  fi;
  if IsFpGroup( G ) then
    word := ImagesRepresentative( IsomorphismFpMonoid( G ), word );
  fi;
  return UnderlyingElement( word );
end;

# What a small call (engine/kept.gi) needs to convert the words of <G> into the <family> of its free monoid.
# For a group with n generators, `letters' has at position n + 1 + i the letter for the generator i, and at
# n + 1 - i that for its inverse.
INVOLUTIVE.Alphabet := function( G, family )
  local alphabet, generators, n, images;
  alphabet := rec( family := family, elements := ElementsFamily( FamilyObj( G ) ) );
  if IsFpGroup( G ) then
    generators := GeneratorsOfGroup( FreeGroupOfFpGroup( G ) );
    n := Length( generators );
    images := List( Concatenation( List( Reversed( generators ), Inverse ), generators ),
                    word -> LetterRepAssocWord( INVOLUTIVE.FreeWord( G, family, word ) ) );
    if ForAll( images, word -> Length( word ) = 1 ) then
      alphabet.letters := Concatenation( images );
      Add( alphabet.letters, 0, n + 1 );
      alphabet.middle := n + 1;
      alphabet.groupWords := ElementsFamily( FamilyObj( FreeGroupOfFpGroup( G ) ) );
    fi;
  fi;
  return alphabet;
end;

# The letters of INVOLUTIVE.FreeWord, or fail if they cannot be read off the <alphabet>.
INVOLUTIVE.LettersIn := function( alphabet, word )
  local family;
  if IsIdenticalObj( FamilyObj( word ), alphabet.elements ) then
    word := UnderlyingElement( word );
  fi;
  family := FamilyObj( word );
  if IsIdenticalObj( family, alphabet.family ) then
    return INVOLUTIVE.Letters( word );
  elif IsBound( alphabet.letters ) and IsIdenticalObj( family, alphabet.groupWords ) then
    return alphabet.letters{ INVOLUTIVE.Letters( word ) + alphabet.middle };
  fi;
  return fail;
end;

INVOLUTIVE.keptRules := INVOLUTIVE.NewShelf( "normal forms" );

# The reduced <words> by the rules that are <kept>, or fail if that needs a full call.
INVOLUTIVE.ReducedByKeptRules := function( kept, words )
  local elements, word, letters, answer;
  elements := [];
  for word in words do
    letters := INVOLUTIVE.LettersIn( kept.alphabet, word );
    if letters = fail then
      return fail;
    fi;
    Add( elements, [ letters, 1 ] );
  od;
  answer := INVOLUTIVE.SmallCall( kept, elements );
  if answer = fail then
    return fail;
  fi;
  return List( answer[1][1], terms -> AssocWordByLetterRep( kept.alphabet.family, terms[1] ) );
end;

INVOLUTIVE.Install( InvolutiveReducedWords, function( rws, words )
  local key, kept, reduced, request, family;
  key := [];
  if IsRecord( rws ) and IsBound( rws.source ) and IsBound( rws.ordering ) and IsPlistRep( words ) then
    key := [ rws.source, rws.ordering ];
    kept := INVOLUTIVE.Kept( INVOLUTIVE.keptRules, rws, key );
    if kept <> fail then
      reduced := INVOLUTIVE.ReducedByKeptRules( kept, words );
      if reduced <> fail then
        return reduced;
      fi;
    fi;
  fi;
  if IsMultiplicativeElement( words ) and not IsListOrCollection( words )
     or IsAssocWord( words ) then
    INVOLUTIVE.Refuse( "expected a list of words: write [ ", words, " ]" );
  elif not IsListOrCollection( words ) then
    INVOLUTIVE.Refuse( "expected a list of words, not ", words );
  fi;
  request := INVOLUTIVE.RequestOnRules( "normal forms", rws );
  family := INVOLUTIVE.Presentation( request.source ).family;
  Add( request.lists,
       List( words, word -> [ INVOLUTIVE.FreeWord( request.source, family, word ) ] ) );
  request.result := answer -> List( answer.polys, monomial -> monomial[1] );
  if not IsEmpty( key ) then
    request.keep := rec( shelf := INVOLUTIVE.keptRules, owner := rws, key := key, hasIntegers := true,
                         alphabet := INVOLUTIVE.Alphabet( request.source, family ) );
  fi;
  return INVOLUTIVE.Call( request );
end );

INVOLUTIVE.Install( InvolutiveSize, rws ->
  INVOLUTIVE.QuotientDimension( INVOLUTIVE.RequestOnRules( "quotient dimension", rws ) ) );

# Returns the confluent rules for GAP's Knuth-Bendix system <kbrws>, or fail if that is left to GAP's
# algorithm.
INVOLUTIVE.RulesForGAP := function( kbrws )
  if INVOLUTIVE.LibraryOrderingName( kbrws!.ordering ) = fail
     or IsBound( kbrws!.createdconfluent ) and kbrws!.createdconfluent then
    return fail;
  fi;
  return INVOLUTIVE.Call( rec(
    verb := "groebner",
    ring := INVOLUTIVE.AlgebraOfLetters( kbrws!.freefam, kbrws!.ordering ),
    lists := [ List( kbrws!.tzrules, rule -> List( rule, PlainListCopy ) ) ],
    options := INVOLUTIVE.longRunOptions,
    refused := ReturnFail ) );
end;

# The tree in which GAP looks up the left sides of the <rules>. A system must have it, because
# GAP's own algorithm drops critical pairs when rules are added to a system without one.
INVOLUTIVE.IndexOfRules := function( family, rules )
  local index, i;
  index := EmptyKBDAG( [ 1 .. Length( family!.names ) ] );
  for i in [ 1 .. Length( rules ) ] do
    AddRuleKBDAG( index, rules[i][1], i );
  od;
  return index;
end;

BindGlobal( "INVOLUTIVEKB_REW", MakeImmutable( rec(
  name := "the engine of the package Involutive",
  MakeKnuthBendixRewritingSystemConfluent := function( kbrws )
    local rules;
    rules := INVOLUTIVE.RulesForGAP( kbrws );
    if rules = fail then
      GAPKB_REW.MakeKnuthBendixRewritingSystemConfluent( kbrws );
      return;
    fi;
    kbrws!.tzrules := rules;
    kbrws!.pairs2check := [];
    kbrws!.reduced := true;
    kbrws!.kbdag := INVOLUTIVE.IndexOfRules( kbrws!.freefam, rules );
  end ) ) );
